using System.Globalization;

namespace Tilewright.Cli;

internal enum EditOutcome
{
    Editing,
    Entered,
    Cancelled,
    EndOfInput,

    /// <summary>Tab found several ways to go on, and nothing that they share.</summary>
    Ambiguous,
}

/// <summary>A line as it is typed, with a shell's usual keys. It touches no terminal.</summary>
/// <param name="history">The earlier lines.</param>
/// <param name="complete">The whole lines that the start of one could become.</param>
internal sealed class LineEditor(LineHistory history, Func<string, string[]> complete)
{
    private int stepsBack;
    private string draft = "";

    public string Before { get; private set; } = "";

    /// <summary>What stands after the cursor.</summary>
    public string After { get; private set; } = "";

    public string[] Completions => complete(Before);

    private int LastLength => Before.Length - StringInfo.ParseCombiningCharacters(Before).LastOrDefault();

    private int NextLength => StringInfo.GetNextTextElementLength(After);

    public void Begin()
    {
        stepsBack = 0;
        Set("");
    }

    public EditOutcome Press(ConsoleKeyInfo key)
    {
        bool isControl = key.Modifiers == ConsoleModifiers.Control;
        switch (key.Key)
        {
            case ConsoleKey.Enter:
                history.Add(Before + After);
                return EditOutcome.Entered;
            case ConsoleKey.C when isControl:
                return EditOutcome.Cancelled;
            case ConsoleKey.D when isControl && Before + After == "":
                return EditOutcome.EndOfInput;
            case ConsoleKey.Tab:
                return Complete();
            case ConsoleKey.UpArrow or ConsoleKey.DownArrow:
                Recall(stepsBack + (key.Key == ConsoleKey.UpArrow ? 1 : -1));
                break;
            case ConsoleKey.LeftArrow:
                MoveTo(Before.Length - LastLength);
                break;
            case ConsoleKey.RightArrow:
                MoveTo(Before.Length + NextLength);
                break;
            case ConsoleKey.Home:
            case ConsoleKey.A when isControl:
                MoveTo(0);
                break;
            case ConsoleKey.End:
            case ConsoleKey.E when isControl:
                Set(Before + After);
                break;
            case ConsoleKey.Backspace:
                Before = Before[..^LastLength];
                break;
            case ConsoleKey.Delete:
            case ConsoleKey.D when isControl:
                After = After[NextLength..];
                break;
            case ConsoleKey.W when isControl:
                Before = Before[..(Before.TrimEnd().LastIndexOf(' ') + 1)];
                break;
            case ConsoleKey.U when isControl:
                Before = "";
                break;
            case ConsoleKey.K when isControl:
                After = "";
                break;
            case var _ when !Printable.IsUnsafe(key.KeyChar):
                Before += key.KeyChar;
                break;
        }
        return EditOutcome.Editing;
    }

    private void Set(string line)
    {
        Before = line;
        After = "";
    }

    private void MoveTo(int place)
    {
        string line = Before + After;
        Before = line[..place];
        After = line[place..];
    }

    private void Recall(int steps)
    {
        if (steps < 0 || steps > history.Lines.Count)
            return;
        if (stepsBack == 0)
            draft = Before + After;
        stepsBack = steps;
        Set(steps == 0 ? draft : history.Lines[^steps]);
    }

    private EditOutcome Complete()
    {
        string[] lines = Completions;
        if (lines is [])
            return EditOutcome.Editing;
        string shared = lines is [var only]
            ? $"{only} "
            : lines[0][..lines.Min(line => line.AsSpan().CommonPrefixLength(lines[0]))];
        if (lines.Length > 1 && shared.Length <= Before.Length)
            return EditOutcome.Ambiguous;
        Before = shared;
        return EditOutcome.Editing;
    }
}
