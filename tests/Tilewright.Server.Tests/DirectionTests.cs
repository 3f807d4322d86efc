using System.Text.RegularExpressions;

namespace Tilewright.Server.Tests;

/// <summary>Holds the directions of docs/contributors/server.md, by what the compiled code refers to.</summary>
public sealed class DirectionTests
{
    private const string Root = "Tilewright.Server";

    // The last is the root, which puts the rest together.
    private static readonly List<string> Parts =
    [
        "Storage",
        "Hosting",
        "Words",
        "Identity",
        "Games",
        "Puzzles",
        "Leaderboard",
        "Profiles",
        "Lobby",
        "Notifications",
        "Coach",
        "Rooms",
        "Tournaments",
        "League",
        "",
    ];

    private static readonly List<(string User, string Used)> Uses =
    [
        .. TypeUses
            .In($"{Root}.dll")
            .Where(use => use.User.Namespace.StartsWith(Root, StringComparison.Ordinal))
            .Select(use => (use.User.FullName, use.Used.FullName)),
    ];

    [Fact]
    public void Each_part_uses_only_those_before_it()
    {
        var own = Uses.FindAll(use => use.Used.StartsWith(Root, StringComparison.Ordinal));
        Assert.Equal(Parts.Order(), own.Select(use => PartOf(use.User)).Distinct().Order());
        var backward = own.Where(use => Parts.IndexOf(PartOf(use.Used)) > Parts.IndexOf(PartOf(use.User)));
        Assert.Equal("", string.Join('\n', backward));
    }

    [Fact]
    public void Storage_knows_no_http() =>
        Assert.DoesNotContain(Uses, use =>
            PartOf(use.User) == "Storage" && use.Used.StartsWith("Microsoft.AspNetCore", StringComparison.Ordinal)
        );

    [Fact]
    public void The_club_has_no_http_database_or_wall_clock()
    {
        Assert.DoesNotContain(TypeUses.In("Tilewright.Club.dll"), use =>
            Regex.IsMatch(use.Used.FullName, @"^(Microsoft\.(Asp|Ent|Ext)|System\.(Net|Data|TimeProvider|IO\.File))")
        );
        string[] sources = Directory.GetFiles(
            Repository.PathOf("src/Tilewright.Club"),
            "*.cs",
            SearchOption.AllDirectories
        );
        Assert.DoesNotContain(sources, file =>
            Regex.IsMatch(File.ReadAllText(file), @"DateTime(Offset)?\.(Utc)?Now|Stopwatch|Random\.Shared")
        );
    }

    private static string PartOf(string type) =>
        Regex.Match(type, @"^Tilewright\.Server\.(?:Features\.)?(\w+)\.").Groups[1].Value;
}
