using System.CommandLine;
using System.Text;

namespace Tilewright.Cli;

/// <summary>A command that answers one position, or with <c>-</c> each line of standard input as it comes.</summary>
internal abstract class PositionCommand : TilewrightCommand
{
    /// <summary>A position for examples: CAT through the centre.</summary>
    protected const string Sample = "\"15/15/15/15/15/15/15/7CAT5/15/15/15/15/15/15/15 AEINRS?/ 0/10 0\"";

    // Far longer than any position, and all of a line that is kept in memory.
    private const int MaxLineLength = 1 << 13;

    // A position typed without quotes arrives as several words.
    private readonly Argument<string[]> position = new("POSITION")
    {
        Description = "A line of CGP, or - to read one from each line of standard input",
        Arity = ArgumentArity.OneOrMore,
    };

    protected PositionCommand(string name, string description, params string[] examples)
        : base(name, description, examples)
    {
        Add(position);
        CommonOptions.AddListOptions(this, withLayout: true);
        Add(CommonOptions.Json);
    }

    public sealed override int Run(Invocation call)
    {
        var prepared = new Dictionary<string, Action<Position>>();
        Action<Position> AnswererFor(Lexicon lexicon) =>
            prepared.TryGetValue(lexicon.Id, out var answer) ? answer : prepared[lexicon.Id] = Prepare(call, lexicon);
        void Answer(string text)
        {
            var rules = call.Lists.Choose(Positions.NamingOf(text)).Rules;
            AnswererFor(rules.Lexicon)(Position.Read(text, rules.TileSet, rules.Layout).OrRefuse());
        }

        if (call.Get(position) is ["-"])
        {
            // A bad option is one error, not one for each line.
            AnswererFor(call.OpenLexicon());
            return AnswerEachLine(call, Answer);
        }
        Answer(string.Join(' ', call.Get(position)));
        return ExitCode.Success;
    }

    /// <summary>Makes what answers each position, or throws a <see cref="CommandException"/> for it.</summary>
    protected abstract Action<Position> Prepare(Invocation call, Lexicon lexicon);

    protected static void Require(string? fault)
    {
        if (fault is not null)
            throw new CommandException(fault);
    }

    private static int AnswerEachLine(Invocation call, Action<string> answer)
    {
        using var input = call.Terminal.OpenInput();
        int exitCode = ExitCode.Success;
        int number = 0;
        foreach (string line in LinesOf(input))
        {
            number++;
            if (string.IsNullOrWhiteSpace(line))
                continue;
            try
            {
                answer(line);
            }
            catch (CommandException problem)
            {
                exitCode = ExitCode.BadInput;
                if (call.WantsJson)
                    call.Terminal.Output.WriteLine(new JsonLine().Add("error", $"Line {number}: {problem.Message}"));
                else
                    call.Terminal.Complain($"Line {number}: {problem.Message}");
            }
            call.Terminal.Output.Flush();
        }
        return exitCode;
    }

    private static IEnumerable<string> LinesOf(TextReader input)
    {
        var line = new StringBuilder();
        for (int next, last = 0; (next = input.Read()) >= 0; last = next)
        {
            if (next is not ('\n' or '\r'))
            {
                if (line.Length < MaxLineLength)
                    line.Append((char)next);
            }
            else if (next == '\r' || last != '\r')
            {
                yield return line.ToString();
                line.Clear();
            }
        }
        if (line.Length > 0)
            yield return line.ToString();
    }
}
