using System.CommandLine;

namespace Tilewright.Cli;

/// <summary>
/// Each script hands the line to System.CommandLine's <c>[suggest]</c>, so completion never falls behind the commands.
/// </summary>
internal sealed class CompletionCommand : TilewrightCommand
{
    private const string Bash = """
        _tilewright() {
          local line=${COMP_LINE:0:COMP_POINT} word=${COMP_WORDS[COMP_CWORD]} choice
          line=${line#*"$1"}
          COMPREPLY=()
          while IFS= read -r choice; do
            [[ $choice == "$word"* && ( $choice != -* || $word == -* ) && $choice != /* ]] && COMPREPLY+=("$choice")
          done < <("$1" "[suggest:${#line}]" "$line" 2> /dev/null | tr -d '\r')
          return 0
        }
        complete -o default -F _tilewright tilewright
        """;

    private const string Zsh = """
        _tilewright() {
          local line="${words[2,CURRENT]}"
          local -a choices=(${(f)"$($words[1] "[suggest:${#line}]" "$line" 2> /dev/null)"})
          choices=(${choices:#/*})
          [[ $PREFIX == -* ]] || choices=(${choices:#-*})
          compadd -a choices || _files
        }
        compdef _tilewright tilewright
        """;

    private const string Fish = """
        function __tilewright_suggest
          set -l line (commandline --cut-at-cursor --current-process | string replace -r '^\s*\S+' '')
          tilewright "[suggest:"(string length -- "$line")"]" "$line" 2> /dev/null | string match -v -- '/*'
        end
        complete -c tilewright -a '(__tilewright_suggest)'
        """;

    private readonly Argument<string> shell = new("SHELL") { Description = "bash, zsh or fish" };

    public CompletionCommand()
        : base(
            "completion",
            "Print a script that completes commands and options in a shell",
            "completion bash >> ~/.bashrc",
            "completion zsh >> ~/.zshrc",
            "completion fish > ~/.config/fish/completions/tilewright.fish"
        )
    {
        shell.CompletionSources.Add("bash", "zsh", "fish");
        Add(shell);
    }

    public override int Run(Invocation call)
    {
        string script = call.Get(shell).ToLowerInvariant() switch
        {
            "bash" => Bash,
            "zsh" => Zsh,
            "fish" => Fish,
            var other => throw new CommandException(
                $"There are scripts for bash, zsh and fish, not {Printable.Quote(other)}."
            ),
        };
        call.Terminal.Output.Write(script.ReplaceLineEndings("\n") + "\n");
        return ExitCode.Success;
    }
}
