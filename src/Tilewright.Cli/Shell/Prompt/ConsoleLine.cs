using Tilewright.League;

namespace Tilewright.Cli;

/// <summary>Reads a line from the keyboard through a <see cref="LineEditor"/>, and draws it as it changes.</summary>
internal static class ConsoleLine
{
    private const int MaxChoicesShown = 30;

    /// <returns>The line, which is empty after Ctrl-C; or null after Ctrl-D.</returns>
    public static string? Read(string prompt, LineEditor editor)
    {
        editor.Begin();
        Console.TreatControlCAsInput = true;
        try
        {
            while (true)
            {
                Draw(prompt, editor);
                var outcome = editor.Press(Console.ReadKey(intercept: true));
                if (outcome != EditOutcome.Editing)
                    Console.WriteLine();
                switch (outcome)
                {
                    case EditOutcome.Entered:
                        return editor.Before + editor.After;
                    case EditOutcome.Cancelled:
                        return "";
                    case EditOutcome.EndOfInput:
                        return null;
                    case EditOutcome.Ambiguous:
                        ShowChoices(editor.Completions);
                        break;
                }
            }
        }
        finally
        {
            Console.TreatControlCAsInput = false;
        }
    }

    // The line scrolls sideways and never wraps, so a carriage return is all that drawing needs.
    private static void Draw(string prompt, LineEditor editor)
    {
        int room = Math.Max(10, (Console.WindowWidth > 0 ? Console.WindowWidth : 80) - prompt.Length - 1);
        string before = editor.Before[Math.Max(0, editor.Before.Length - room)..];
        while (Legible.Width(before) > room)
            before = before[1..];
        string after = editor.After[..Math.Min(editor.After.Length, room)];
        while (Legible.Width(before + after) > room)
            after = after[..^1];
        Console.Write($"\r{prompt}{Legible.PadRight(before + after, room)}\r{prompt}{before}");
    }

    private static void ShowChoices(string[] lines)
    {
        int shared = lines.Min(line => line.AsSpan().CommonPrefixLength(lines[0]));
        int start = lines[0][..shared].LastIndexOf(' ') + 1;
        string more = lines.Length > MaxChoicesShown ? $" and {lines.Length - MaxChoicesShown} more" : "";
        Console.WriteLine(string.Join(", ", lines.Take(MaxChoicesShown).Select(line => line[start..])) + more);
    }
}
