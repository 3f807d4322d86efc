using System.Text;
using ClosedXML.Excel;

namespace Tilewright.League.Tests;

public sealed class RosterSheetTests : IDisposable
{
    private const string Clean =
        "name,team,division\nZoë van Quill,Owls,North\nJot Tittle,Owls,North\nRené Doodle,Bats,South\n";
    private const string Expected = "Owls/North: Zoë|van Quill, Jot|Tittle; Bats/South: René|Doodle";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("windows-1252")]
    [InlineData("macintosh")]
    public void Any_encoding_reads_the_same(string name)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        Assert.Equal(Expected, Read(folder.Write("club.csv", [.. encoding.Preamble, .. encoding.GetBytes(Clean)])));
    }

    [Theory]
    [InlineData(
        "sep=;\r\nNAME;Team;Division\r\nZoë van Quill;Owls;North\r\nJot Tittle;OWLS;north\r\nRené Doodle;Bats;South"
    )]
    [InlineData(
        "Our team, by name\n\nName\tTeam\tDiv.\n\t\t\nZoë van "
            + "Quill\tOwls\tNorth\n\nJot Tittle\tOwls\nRené Doodle\tBats\tSouth\n\n"
    )]
    [InlineData(
        "Team|Surname|First Name|Division|Age\rOwls|van Quill|Zoë|North|9\rOwls|Tittle|Jot|North|\r"
            + "Bats|Doodle|René|South|7"
    )]
    [InlineData(
        "name, team, division\n \"van Quill, Zoë\", Owls , "
            + "North\nJot\u00A0 Tittle,Owls,North,\nname,team,division\nRene\u0301 Doodle,Bats,South\n# end"
    )]
    [InlineData(
        "name,surname,team,division\nZoë,van Quill,Owls,North\nJot Tittle,Tittle,Owls,North\nRené,Doodle,Bats,South"
    )]
    [InlineData(
        "```csv\nname,team,division\nZoë van Quill\0,Owls,North\nJot Tittle,Ｏｗｌｓ,North.\nRené Doodle,Bats,South\n```"
    )]
    public void Any_layout_reads_the_same(string text) => Assert.Equal(Expected, Read(folder.Write("club.csv", text)));

    [Theory]
    [InlineData("playerId,name,team,part\n1,Ann Lee,A,all\n1,Ann Lee,A,5on5\n2,Bob Zax,B,all\n3,Cy Jo,B,all")]
    [InlineData("team_id,team_code,player_id,first_name,last_name\n7,A,1,Ann,Lee\n8,B,2,Bob,Zax\n8,B,3,Cy,Jo")]
    [InlineData("ID,Employee Name,Department\n1,Ann Lee,A\n1,Bob Zax,B\n2,Cy Jo,B")]
    [InlineData("Name,Department,Team\nAnn Lee,Sales,A\nBob Zax,Sales,B\nCy Jo,Law,B")]
    [InlineData("Name,Team\nAnn Lee,A\nTotal,A\nBob Zax,B\nCy Jo,B\n,B Total\nGrand Total,3")]
    [InlineData("Rk,Player,Tm\n1,Ann Lee,A\n2,Bob Zax,2TM\n2,Bob Zax,B\n3,Cy Jo,B\n,League Average,")]
    [InlineData("Team,Name\nA,Ann Lee\nB,Bob Zax\n,Cy Jo")]
    [InlineData("Team,Name\nA,\n,Ann Lee\nB,\n,Bob Zax\n,Cy Jo")]
    [InlineData("| Name | Team |\n| :-- | --- |\n| Ann Lee | A |\n| Bob Zax | B |\n| Cy Jo | B |")]
    [InlineData("Ann Lee,A\nBob Zax,B\nCy Jo,B")]
    [InlineData("A;Lee, Ann\nB;Zax, Bob\nB;Jo, Cy")]
    [InlineData("1\tAnn\tLee\tA\n2\tBob\tZax\tB\n3\tCy\tJo\tB")]
    [InlineData("name,team\n\"Ann Lee, PhD\",A\n\"Zax, Bob, M.D., MBA\",B\nCy Jo, Esq.,B")]
    [InlineData("name,team,division\nAnn Lee,A,#N/A\n#N/A,A\nBob Zax,B,#REF!\nDi Nib,#N/A\nCy Jo,B")]
    [InlineData("Rk,Player,Tm\n1,Ann Lee\\leean01,A\n2,Bob Zax*\\zaxbo02,B\n3,Cy Jo (C),B")]
    [InlineData("name,team\nDr. Ann Lee <ann@example.org>,A\nMr Bob Zax (he/him),B\n\"Jo, Cy (Sales)\",B")]
    [InlineData("first name,last name,team\nAnn,Lee (C),A\nBob,Zax*,B\nCy,Jo,B")]
    public void An_export_reads_like_a_plain_roster(string text) =>
        Assert.Equal("A/: Ann|Lee; B/: Bob|Zax, Cy|Jo", Read(folder.Write("club.csv", text)));

    [Fact]
    public void What_is_left_out_or_guessed_is_said() =>
        Assert.Equal(
            [
                "The sheet has no header, so its columns were read thus: A as the name, B as the team.",
                "Row 5 was left out as a total.",
                "Row 2 was left out for an error such as #N/A in the name or team.",
            ],
            RosterSheet.Load(folder.Write("club.csv", "Ann Lee,A\n#N/A,A\nBob Zax,A\nCy Jo,B\nTotal,3")).Warnings
        );

    [Theory]
    [InlineData("Ann Lee, Jr.", "Ann|Lee, Jr.")]
    [InlineData("Lee, Jr., Ann", "Ann|Lee, Jr.")]
    [InlineData("van Lee, Ma", "Ma|van Lee")]
    [InlineData("Dr Lee", "Dr|Lee")]
    [InlineData("LEE, MA", "MA|LEE")]
    public void A_name_is_not_taken_for_letters_after_one(string name, string parts) =>
        Assert.Equal($"A/: {parts}", Read(folder.Write("club.csv", $"name;team\n{name};A")));

    [Fact]
    public void A_Turkish_Windows_file_keeps_its_letters()
    {
        byte[] saved = CodePagesEncodingProvider.Instance.GetEncoding(1254)!.GetBytes("name,team\nAyşe Yılmaz,A");
        Assert.Equal("A/: Ayşe|Yılmaz", Read(folder.Write("club.csv", saved)));
    }

    [Fact]
    public void The_CSV_for_Excel_is_the_plain_one_after_a_byte_order_mark()
    {
        var report = Report.Of(new Standings(RosterSheet.Load(folder.Write("club.csv", Clean))));
        report.Save(folder["plain.csv"]);
        report.Save(folder["marked.csv"], ReportFormat.ExcelCsv);
        byte[] plain = File.ReadAllBytes(folder["plain.csv"]);

        Assert.True(char.IsAsciiLetter((char)plain[0]));
        Assert.Equal([0xEF, 0xBB, 0xBF, .. plain], File.ReadAllBytes(folder["marked.csv"]));
    }

    [Theory]
    [InlineData("text", true)]
    [InlineData("markdown", true)]
    [InlineData("html", true)]
    [InlineData("csv", false)]
    public void A_right_to_left_name_is_isolated_for_people_but_not_for_programs(string format, bool isIsolated)
    {
        var rosters = RosterSheet.Load(folder.Write("club.csv", "name,team\nדוד לוי,A\nAnn Lee,B"));
        string report = Report.Of(new Standings(rosters)).ToString(ReportFormat.Named(format)!);

        Assert.Contains("לוי", report);
        Assert.Equal(isIsolated, report.Contains("\u2068דוד לוי\u2069", StringComparison.Ordinal));
        Assert.Equal(7, Legible.Width(Legible.Shown("דוד לוי")));
    }

    [Fact]
    public void Teams_are_one_whatever_their_apostrophes_but_numbers_keep_them_apart() =>
        Assert.Equal(
            "Jot's/: |A, |B; 1.1/: |C; 11/: |D",
            Read(folder.Write("club.csv", "name,team\nA,Jot’s\nB,Jots\nC,1.1\nD,11"))
        );

    [Fact]
    public void A_workbook_with_a_cover_a_title_and_merged_cells_reads_the_same()
    {
        using var workbook = new XLWorkbook();
        workbook.AddWorksheet("Cover").Cell("A1").Value = "Welcome";
        var sheet = workbook.AddWorksheet("People");
        sheet.Range("B1:D1").Merge().FirstCell().Value = "Team";
        sheet.Cell("B3").InsertData(Clean.Split('\n').Select(line => line.Split(',')));
        sheet.Range("C4:C5").Merge();
        workbook.SaveAs(folder["club.xlsx"]);
        Assert.Equal(Expected, Read(folder["club.xlsx"]));

        sheet.CopyTo("Last year");
        workbook.Save();
        Assert.Contains(
            "two sheets, 'People' and 'Last year'",
            Assert.Throws<InvalidDataException>(() => Read(folder["club.xlsx"])).Message
        );
    }

    [Theory]
    [InlineData("", "is empty")]
    [InlineData("Jot,Owls", "has no header: row 1 starts with 'Jot'")]
    [InlineData("Wer,Wo\nJot Tittle,Owls\nInk Blot,Owls", "has no header: row 1 starts with 'Wer'")]
    [InlineData("name,team\nJot,Owls\nInk,Owls\nNib,", "has no team in row 4, column B")]
    [InlineData("Title\nname;age\nJot;Owls", "has no team column in row 2")]
    [InlineData("name,team\n", "has no players under its header in row 1")]
    [InlineData("name,team,Player\na,b,c", "has two columns for the same thing in row 1: A ('name') and C ('Player')")]
    [InlineData("name,team\n\nJot,\n", "has no team in row 3, column B")]
    [InlineData("name,team\nJot,Owls\n,Owls", "has no name in row 3")]
    [InlineData("name,team\nTittle, Jot,Owls", "has more cells in row 2")]
    [InlineData("team,name\nOwls,\"Jot\nBats,Ink\n", "has a quotation mark in row 2 that is never closed")]
    [InlineData(
        "name,team\n\"Jot,Owls\nInk\",Bats\n",
        "has a quotation that runs on over several lines in row 2, column A"
    )]
    [InlineData("name,team\nZo\uFFFD,Owls", "has a letter that was damaged by a change of encoding in row 2, column A")]
    [InlineData(
        "name,team,division\nJot,Owls,N\nInk,Owls,S",
        "puts the team 'Owls' in the division 'N' in row 2, but in 'S' in row 3"
    )]
    [InlineData("name,team,conference\nJot,Owls,N\nInk,Bats,", "gives the team 'Bats' of row 3 no conference")]
    [InlineData("name,team,player id\nJot,Owls,1\nInk,Bats,1", "gives the player id '1' to two names, in rows 2 and 3")]
    [InlineData("PK\u0003\u0004 and no more", "is damaged or is not an Excel workbook")]
    public void An_ambiguous_sheet_is_refused_by_row_or_column(string text, string expected) =>
        Assert.Contains(
            $"club.csv' {expected}",
            Assert.Throws<InvalidDataException>(() => Read(folder.Write("club.csv", text))).Message
        );

    [Theory]
    [InlineData(1, RosterSheet.MaxNameLength + 1, "more than 200 characters in row 2, column A")]
    [InlineData(RosterSheet.MaxPlayers + 100, 1, "the limit of 250,000 players")]
    public void Input_past_a_limit_is_refused(int players, int nameLength, string expected)
    {
        string sheet = folder.Write(
            "club.csv",
            "name,team\n" + string.Concat(Enumerable.Repeat($"{new string('a', nameLength)},Owls\n", players))
        );
        Assert.Contains(expected, Assert.Throws<InvalidDataException>(() => Read(sheet)).Message);
    }

    [Theory]
    [InlineData("league.csv")]
    [InlineData("league.xlsx")]
    public void A_report_reads_back_as_a_roster(string name)
    {
        Report.Of(Leagues.Full).Save(folder[name]);
        var again = new Standings(RosterSheet.Load(folder[name]));
        Assert.Equal(Leagues.Full.Teams.Select(Summary), again.Teams.Select(Summary));

        static string Summary(RankedTeam team) => $"{team.Abbreviation} {team.Total} {team.Berth}";
    }

    [Fact]
    public Task A_damaged_sheet_is_refused_or_can_be_ranked()
    {
        string[] sheets =
        [
            Clean,
            "Owls;\"Quill, Zoë, PhD\"\nOwls;Dr Jot Tittle (captain)\nBats;#N/A\nBats;René Doodle <r@example.org>\n",
            "| First | Last | Tm | Country | Player id |\n|---|---|---|---|---|\n| Jot | Tittle | 2TM | FIN | 7 |\n"
                + "| Jot | Tittle | OWL | FIN | 7 |\n",
        ];
        return Fuzzer.Texts(sheets, 3000, content =>
            Fuzzer.Accepts<InvalidDataException>(() =>
                Assert.NotEmpty(new Standings(RosterSheet.Load(folder.Write("club.csv", content))).Teams)
            )
        );
    }

    private static string Read(string path) =>
        string.Join(
            "; ",
            RosterSheet
                .Load(path)
                .Teams.Select(team =>
                    $"{team.Name}/{team.Division}: "
                    + string.Join(", ", team.Players.Select(player => $"{player.FirstName}|{player.LastName}"))
                )
        );
}
