using System.Text;
using Tilewright.Club.Tournaments;
using Tilewright.Club.Tournaments.Files;
using Tilewright.Club.Tournaments.Pairing;

namespace Tilewright.Club.Tests;

public sealed class TshTests
{
    private const string Division = """
        # The spring open
        Quill, Zoë   1739 2 3; 477 368; board 1 1; p12 1 2; team Owls

        Zax, Bob     1500 1 0; 402 50; p12 2 0
        Class 7 Reds    0 0 1; -50 368; p12 0 1; newr 812 820
        Vex, Dee     1210 0 0; 0 -50; off -50

        """;

    private static readonly string[] Records =
    [
        "1. #1 1.5-0.5 75",
        "2. #2 1-1 -25",
        "3. #3 0.5-1.5 -50",
        "4. #4 0-1 -50",
    ];

    [Theory]
    [InlineData("utf-8", "\n")]
    [InlineData("iso-8859-1", "\r\n")]
    public void A_file_is_read_and_written_back_to_the_byte(string encoding, string lineEnd)
    {
        byte[] content = Encoding.GetEncoding(encoding).GetBytes(Division.ReplaceLineEndings(lineEnd));
        var file = TshFile.Read(content);

        Assert.Equal(
            ["Quill, Zoë", "Zax, Bob", "Class 7 Reds", "Vex, Dee"],
            file.Tournament.Entrants.Select(one => one.Name)
        );
        Assert.Equal(Records, file.Tournament.Records());
        Assert.Equal(content, file.Write(file.Tournament));
    }

    [Fact]
    public void A_file_as_people_save_and_type_it_reads_the_same()
    {
        byte[][] files =
        [
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Division)],
            [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Division.ReplaceLineEndings("\r"))],
            Encoding.UTF8.GetBytes(Division.Replace(" ", "\t").Replace("-50", "−50").Replace("# ", "  # ")),
            Encoding.UTF8.GetBytes(Division.Replace("; ", " ;").Replace("off", "OFF").Replace("Owls", "Owls;")),
        ];
        Assert.Equal("Zoë Q", Events.File("\e[32mZoe\u0308\u00A0Q 0\e[0m").Tournament[1].Name);
        Assert.All(files, content => Assert.Equal(Records, TshFile.Read(content).Tournament.Records()));
    }

    [Fact]
    public void A_new_round_and_a_late_entry_are_added_and_all_else_is_kept()
    {
        var file = TshFile.Read(Encoding.Latin1.GetBytes(Division));
        var paired = file.Tournament.Enter(new("Guest 2")).PairNextRound(PairingSystem.KingOfTheHill);

        Assert.Equal(
            """
            # The spring open
            Quill, Zoë 1739 2 3 2; 477 368; board 1 1; p12 1 2 2; team Owls

            Zax, Bob 1500 1 0 1; 402 50; p12 2 0 1
            Class 7 Reds 0 0 1 5; -50 368; p12 0 1 2; newr 812 820
            Vex, Dee 1210 0 0 0; 0 -50 -50; off -50; p12 0 0 0
            Guest (2) 0 0 0 3; 0 0; p12 0 0 1

            """,
            Encoding.Latin1.GetString(file.Write(paired))
        );
    }

    [Fact]
    public void Any_tournament_reads_back_with_the_same_standings_whatever_its_names()
    {
        string[] names = ["7", "#1 fan", "a; off -50", "R2", "Łukasz 1500 x", "x -5", "Ann 1.5"];
        for (int seed = 0; seed < 30; seed++)
        {
            var random = new Random(seed);
            var tournament = names
                .Aggregate(Tournament.Empty, (entered, name) => entered.Enter(new(name, random.Next(2000))))
                .After(2, PairingSystem.Swiss, random)
                .PairNextRound(PairingSystem.Swiss)
                .Withdraw(random.Next(1, 8))
                .Played(random)
                .After(1, PairingSystem.Swiss, random);

            var read = TshFile.Read(TshFile.Blank.Write(tournament)).Tournament;

            Assert.Equal(tournament.Records(), read.Records());
            Assert.Equal(
                tournament.PairNextRound(PairingSystem.Swiss).Drawn(),
                read.PairNextRound(PairingSystem.Swiss).Drawn()
            );
        }
    }

    [Fact]
    public void A_round_that_is_partly_paired_is_filled_and_a_lone_score_is_kept_with_a_warning()
    {
        var partly = Events.File("A 0 4\nB 0\nC 0\nD 0 1\n");
        Assert.True(partly.IsPartlyPaired);
        Assert.Equal("1-4 2-3", partly.Tournament.FillLastRound(PairingSystem.Swiss).Drawn());

        var lone = Events.File("A 0 2; 400\nB 0 1\nC 0\n");
        Assert.False(lone.IsPartlyPaired);
        Assert.StartsWith("Line 1 has a score for round 1, and its opponent on line 2", Assert.Single(lone.Warnings));
        Assert.StartsWith(
            "A 0 2 ",
            Encoding.UTF8.GetString(lone.Write(lone.Tournament.PairNextRound(PairingSystem.RoundRobin)))
        );
        Assert.Equal(400, TshFile.Read(lone.Write(lone.Tournament)).Tournament.Rounds[0].Tables[0].FirstScore);
    }

    [Theory]
    [InlineData("# nobody\n", "It has no players.")]
    [InlineData("A 0\n\nB\n", "Line 3 needs a rating after the name 'B'")]
    [InlineData("1500 2\n", "Line 1 has no name")]
    [InlineData("A 0 2; 4OO\nB 0 1; 300", "Line 1 has '4OO' for a score")]
    [InlineData("A 1500 2 x 2; 400\nB 0 1; 300", "Line 1 has 'x' for a rating or an opponent's number")]
    [InlineData("A 0 -2 2\nB 0 1", "Line 1 has '-2' for a rating or an opponent's number")]
    [InlineData("A 0 2; 400 300\nB 0 1; 300", "Line 1 has 2 scores for 1 opponent")]
    [InlineData("A 0 1", "Line 1 has A as their own opponent in round 1")]
    [InlineData("A 0 3\nB 0", "Line 1 has opponent 3 in round 1, but the file has 2 players")]
    [InlineData("A 0 3\nB 0 3\nC 0 1", "Line 2 has B play C in round 1, but line 3 gives C opponent 1")]
    [InlineData("A 0; ; off soon", "Line 1 has 'soon' for a value of off")]
    public void A_fault_is_named_with_its_line(string text, string expected) =>
        Assert.StartsWith(expected, Assert.Throws<TournamentException>(() => Events.File(text)).Message);

    [Fact]
    public Task A_damaged_file_is_refused_or_is_paired_and_written_with_its_standings() =>
        Fuzzer.Texts([Division], 10_000, content =>
        {
            TshFile? file = null;
            if (!Fuzzer.Accepts<TournamentException>(() => file = TshFile.Read(content)))
                return false;
            var tournament = file!.Tournament;
            Fuzzer.Accepts<TournamentException>(() => tournament = tournament.PairNextRound(PairingSystem.Swiss));
            Assert.Equal(tournament.Records(), TshFile.Read(file.Write(tournament)).Tournament.Records());
            return true;
        });

    [Fact]
    public void In_the_standings_sheet_a_name_stays_text() =>
        Assert.Equal(
            "rank,number,name,rating,wins,losses,spread\r\n"
                + "1,1,\"'=A1, \"\"x\"\"\",9,0.5,0.5,0\r\n1,2,\"B\",0,0.5,0.5,0\r\n",
            StandingsCsv.Of(Events.File("=A1, \"x\" 9 2; 300\nB 0 1; 300").Tournament)
        );
}
