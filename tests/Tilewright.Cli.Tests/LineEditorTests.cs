using Tilewright.League;

namespace Tilewright.Cli.Tests;

public sealed class LineEditorTests : IDisposable
{
    private static readonly Standings League = new(
        new("Test", [new("OTT", "Ottawa", [new(1, "Tim", "Stützle"), new(2, "Tim", "Stone")], "Atlantic")])
    );
    private static readonly Dictionary<char, ConsoleKey> Keys = new()
    {
        ['\t'] = ConsoleKey.Tab,
        ['\n'] = ConsoleKey.Enter,
        ['\b'] = ConsoleKey.Backspace,
        ['←'] = ConsoleKey.LeftArrow,
        ['→'] = ConsoleKey.RightArrow,
        ['↑'] = ConsoleKey.UpArrow,
        ['↓'] = ConsoleKey.DownArrow,
        ['⇤'] = ConsoleKey.Home,
    };

    private readonly TempFolder folder = new();

    [Theory]
    [InlineData("sh\tp\tstut\t", "show player Tim Stützle ")]
    [InlineData("search t\t", "search Tim St")]
    [InlineData("compare Tim Stone vs o\t", "compare Tim Stone vs OTT ")]
    [InlineData("fil\td\t\t", "filter division Atlantic ")]
    [InlineData("s\tzz\t", "szz")]
    [InlineData("tp←o→ 5🙂\b⇤\b←", "top 5")]
    public void Tab_completes_and_the_arrows_edit(string keys, string expected) => Assert.Equal(expected, Type(keys));

    [Fact]
    public void History_outlasts_the_session_and_keeps_the_line_in_hand()
    {
        Type("top\n");
        Type("stats\n");
        Type("stats\n");
        Assert.Equal("top", Type("↑↑↑"));
        Assert.Equal("sea", Type("sea↑↑↓↓↓"));
    }

    public void Dispose() => folder.Dispose();

    private string Type(string keys)
    {
        var editor = new LineEditor(new(folder["history"]), typed => LeagueCompletions.Of(typed, League));
        foreach (char key in keys)
            editor.Press(new(key, Keys.GetValueOrDefault(key), shift: false, alt: false, control: false));
        return editor.Before + editor.After;
    }
}
