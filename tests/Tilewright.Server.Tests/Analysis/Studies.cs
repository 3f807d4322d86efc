using System.Text.Json;

namespace Tilewright.Server.Tests;

/// <summary>A small word list with a record and positions for it.</summary>
internal static class Studies
{
    public const string Cat = "15/15/15/15/15/15/15/7CAT5/15/15/15/15/15/15/15";

    public const string Record = """
        #player1 ann <b>Ann</b>
        #player2 bob Bob
        >ann: AEINRST 8H AT +4 4
        #note </script><img src=x> Oops.
        >bob: CS 8G C..S +16 16
        >ann: DEGINRS G8 .RIED +9 13
        """;

    /// <summary>
    /// With the list "tiny", the last tiles: CAT on the board, and a rack of S and O against a lone G.
    /// </summary>
    public const string Endgame = "5/5/1CAT1/5/5 OS/ 10/20 0 lex tiny;";

    public static Lexicon Words { get; } =
        Lexicon.From(["at", "cat", "cats", "scat", "cried", "dog", "nastier", "retains", "tea", "eat"]);

    public static Task<TestServer> StartServer() =>
        TestServer.Start(options => options with { OpenLexicon = () => Words });

    public static void Install(this TestServer server, string name, Lexicon words, Layout? layout = null) =>
        new LexiconLibrary(Path.Combine(server.Options.DataFolder, "lexicons"), new(server.Options.CacheFolder)).Add(
            name,
            words,
            layout
        );

    public static void InstallTiny(this TestServer server) =>
        server.Install(
            "tiny",
            Lexicon.From(["cat", "cats", "so", "go"], TileSet.Parse("A 1 1\nC 1 3\nG 1 2\nO 1 1\nS 1 1\nT 1 1")),
            Layout.Parse("...../...../...../...../.....")
        );

    public static void InstallSpanish(this TestServer server) =>
        server.Install("fise", Lexicon.From(["chorro", "año", "ano", "che"], TileSet.Named("spanish")));

    public static JsonElement[] Lines(this Answer answer) =>
        [.. answer.Text.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonElement.Parse(line))];
}
