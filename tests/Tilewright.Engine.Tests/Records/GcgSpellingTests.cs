using System.IO.Compression;
using System.Text;

namespace Tilewright.Engine.Tests;

/// <summary>The many ways in which the same game is written and saved.</summary>
public sealed class GcgSpellingTests
{
    private static readonly GameRecord Clean = GameRecord.Parse(Sample.Record, Sample.Words);

    [Fact]
    public void A_clean_record_gives_its_players_events_and_last_position()
    {
        Assert.Equal([new("ann", "Ann Example", 16), new RecordedPlayer("bob", "Bob", 6)], Clean.Players);
        Assert.Equal(["8H CAT", "H8 (C)OG", "8H (CAT)S", "-QUV", "-"], Clean.Entries.Select(entry => $"{entry.Move}"));
        Assert.Equal([3, 4, 5, 6, 7], Clean.Entries.Select(entry => entry.Line));
        Assert.Equal("15/15/15/15/15/15/15/7CATS4/7O7/7G7/15/15/15/15/15 ADEO/BEEINRT 6/16 2", Clean.Cgp);
        Assert.Empty(Clean.Warnings);
        Assert.False(Clean.HasEnding);
    }

    [Theory]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", "\r")]
    [InlineData("\n", " \t\n\n    ")]
    [InlineData(" ", "    ")]
    [InlineData(" ", "\t")]
    [InlineData(" ", "\u00A0")]
    [InlineData("8H", "8h")]
    [InlineData("H8 .OG", "h8 COG")]
    [InlineData("...S", "CATS")]
    [InlineData("...S", "(CAT)S")]
    [InlineData("...S", "…S")]
    [InlineData("8H ...S", "K8 S")]
    [InlineData("8H CAT", "8h cat")]
    [InlineData("+6 16", "+6 16 CATS, and a fine one")]
    [InlineData("+6 16", "+6")]
    [InlineData("+6 16", "+6 CATS")]
    [InlineData("+6 16", "+ 6 16")]
    [InlineData("+6 16", "6 16")]
    [InlineData("+6 16", "+6 16\0")]
    [InlineData("ACEIRST", "tsrieca")]
    [InlineData("ACEIRST", "A C E I R S T")]
    [InlineData("8H CAT", "\u001B[1;32m8H CAT\u001B[0m")]
    [InlineData("-QUV", "–QUV")]
    [InlineData(" - +0 16", " -")]
    [InlineData(">ann:", "> ANN :")]
    [InlineData(">ann:", ">Ann Example:")]
    [InlineData(">bob: ", ">bob:")]
    [InlineData(">bob", "bob")]
    [InlineData("#player1", "\uFEFF```gcg\n#Player1")]
    [InlineData(
        "#player1",
        "#character-encoding UTF-8\n#id example 1\n#game-type classic\n#board-layout CrosswordGame\n"
            + "#tile-distribution English\n#player1"
    )]
    [InlineData(Sample.Players, "#player2 bob Bob\n#player1 ann Ann Example\n")]
    public void It_reads_the_same_however_it_is_typed(string clean, string typed)
    {
        Assert.Contains(clean, Sample.Record);
        var record = GameRecord.Parse(Sample.Record.Replace(clean, typed), Sample.Words);
        Assert.Equal(Clean, record);
        Assert.Empty(record.Warnings);
    }

    [Theory]
    [InlineData("utf-8", "", "Zoë Ångström")]
    [InlineData("utf-16", "", "Zoë Ångström")]
    [InlineData("iso-8859-1", "", "Zoë Ångström")]
    [InlineData("iso-8859-1", "UTF-8", "Zoë Ångström")]
    [InlineData("utf-8", "ISO-8859-1", "Zoë Ångström")]
    [InlineData("iso-8859-2", "ISO-8859-2", "Bożena Śliwa")]
    public void The_encoding_is_found_whatever_is_declared(string saved, string declared, string name)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(saved) ?? Encoding.GetEncoding(saved);
        string text =
            (declared == "" ? "" : $"#character-encoding {declared}\n") + Sample.Record.Replace("Ann Example", name);
        Assert.Equal(name, GameRecord.Load(encoding.GetBytes(text)).Value.Players[0].Name);
    }

    [Fact]
    public void One_Latin_1_letter_in_a_UTF_8_file_is_read_as_that_letter() =>
        Assert.Equal(
            new("zoë", "Zoë Müller", 10),
            Assert.Single(
                GameRecord.Load([.. "#player1 zo"u8, 0xEB, .. " Zoë Müller\n>zoë: 8H CAT +10"u8]).Value.Players
            )
        );

    [Fact]
    public void A_note_runs_over_lines_whatever_they_start_with()
    {
        var record = Sample.Of(
            ">ann: CAT 8H CAT +10 10",
            "#note Hasty.",
            "",
            "> as he said: no",
            "#1 regret",
            "#note Also",
            ">bob: - +0 0"
        );
        Assert.Equal(["Hasty.\n\n> as he said: no\n#1 regret\nAlso", null], record.Entries.Select(entry => entry.Note));
        Assert.Empty(record.Warnings);
        Assert.Equal(record, GameRecord.Parse(record.ToString()));
    }

    [Fact]
    public void Players_need_no_pragmas_and_a_nickname_may_hold_a_colon()
    {
        Assert.Equal(
            ["x y", "z"],
            GameRecord.Parse(">x y: 8H CAT +10\n>z: - +0\n>x y: - +0").Players.Select(player => player.Name)
        );
        Assert.Equal([0, 10], GameRecord.Parse("#player1 a A\n#player2 a:b B\n>a:b: CAT 8H CAT +10 10").Totals());
    }

    [Fact]
    public void A_stranger_takes_the_seat_of_a_player_who_has_no_lines()
    {
        var record = Sample.Of(">robert: CAT 8H CAT +10 10", ">ann: - +0 0", ">robert: - +0 10");
        Assert.Equal([0, 10], record.Totals());
        Assert.Equal(
            "Line 3: 'robert' is no player's nickname, and was taken for 'bob'.",
            Assert.Single(record.Warnings).ToString()
        );
    }

    [Theory]
    [InlineData(">bob: DGO H8 DOG +5 5", "Line 4: H8 DOG does not fit the board. There is already a tile on H8.")]
    [InlineData(">bob: DGO 8M DOGS +5 5", "Line 4: 8M DOGS does not fit the board. The word runs off the board.")]
    [InlineData(">bob: DGO A1 .OG +5 5", "Line 4: A1 .OG does not fit the board. The word has a gap at A1.")]
    [InlineData(">bob: CAT 8H CAT +5 5", "Line 4: 8H CAT does not fit the board. All of its tiles")]
    [InlineData(">bob: DGO H8 .O", "Line 4: 'H8 .O' has no score")]
    [InlineData(">bob: DGO H8 +6 6", "Line 4: No word follows the square H8.")]
    [InlineData(">bob: DGO H8 .O$ +6 6", "Line 4: There is no tile for '$'")]
    [InlineData(">bob: DGO H8 .OG +six", "Line 4: '+six' is not a score")]
    [InlineData(">bob: DGO H8 .OG +99999999999", "Line 4: '+99999999999' is not a score")]
    [InlineData(">bob: DGO COG +6 6", "Line 4: 'DGO COG +6 6' has no move.")]
    [InlineData(">bob: DGO (DG +6 6", "Line 4: A '(' is never closed.")]
    [InlineData(">bob: DGO -- -10 -10", "Line 4: A play is taken back, but")]
    [InlineData(">bob: - +0 0\n>cy: - +0 0", "Line 5: 'cy' is none of the players: ann and bob.")]
    [InlineData("#player1 cy Cy", "Line 4: A second game starts here.")]
    [InlineData("#player5 eve Eve", "Line 4: A game has at most 4 players.")]
    [InlineData("#game-type wordsmog", "Line 4: '#game-type wordsmog' is not supported: only the classic game")]
    [InlineData("#game-type classic_super", "Line 4: '#game-type classic_super' is not supported")]
    [InlineData("#variant Clabbers", "Line 4: '#variant Clabbers' is not supported")]
    [InlineData("#tile-distribution klingon", "Line 4: '#tile-distribution klingon' is not supported")]
    [InlineData("#board-layout SuperCrosswordGame", "Line 4: '#board-layout SuperCrosswordGame' is not supported")]
    public void What_cannot_be_followed_names_the_line_and_the_cause(string line, string error) =>
        Assert.StartsWith(error, GameRecord.Read($"{Sample.Players}>ann: CAT 8H CAT +10 10\n{line}").Error);

    [Fact]
    public void Other_files_and_oversized_ones_are_refused()
    {
        Assert.StartsWith("This is no game record", GameRecord.Read("cat\ndog\n").Error);
        Assert.Equal(
            "The record is a binary file, not text.",
            GameRecord.Load("\u007FELF\u0002\u0001\u0001\u0003\u0004x"u8).Error
        );
        Assert.Equal(
            "The record is larger than the limit of 1 MB.",
            GameRecord.Load(new byte[GameRecord.MaxBytes + 1]).Error
        );
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
            gzip.Write(new byte[GameRecord.MaxBytes + 1]);
        Assert.Equal("The record is larger than the limit of 1 MB.", GameRecord.Load(packed.ToArray()).Error);
        string endless = Sample.Players + string.Concat(Enumerable.Repeat(">ann: - +0 0\n", GameRecord.MaxEntries + 1));
        Assert.Equal("Line 1003: A record has at most 1,000 events.", GameRecord.Read(endless).Error);
    }
}
