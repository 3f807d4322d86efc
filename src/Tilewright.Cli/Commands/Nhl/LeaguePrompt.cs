using Tilewright.League;

namespace Tilewright.Cli;

/// <summary>Answers line after line about a league.</summary>
internal sealed class LeaguePrompt(Terminal terminal, Lookout lookout, LeagueFilter filter)
{
    private LeagueQuestions? questions;

    public string[] Complete(string typed) => LeagueCompletions.Of(typed, lookout.Latest);

    public void Take(Sighting seen)
    {
        if (seen.Standings is not { } standings)
            return;
        questions = new(standings, questions?.Shown.Filter ?? filter);
        foreach (string warning in Report.Of(standings).Warnings)
            terminal.Complain(warning);
    }

    /// <summary>Goes on past a line that it can't answer, until <c>exit</c> or the end of the input.</summary>
    /// <returns>Whether it answered every line.</returns>
    public bool Converse(Func<string?> readLine)
    {
        bool hasAnsweredAll = true;
        while (
            readLine() is { } line && LeagueQuestions.FirstWordOf(line).Word is not ("exit" or "quit") and var command
        )
        {
            if (command is "" or ['#', ..])
                continue;
            try
            {
                foreach (var block in Answer(command, line))
                    TextFormat.Write(block, terminal.Output);
                terminal.Output.WriteLine();
            }
            catch (QuestionException problem)
            {
                terminal.Complain(problem.Message);
                hasAnsweredAll = false;
            }
            terminal.Output.Flush();
        }
        return hasAnsweredAll;
    }

    private IReadOnlyList<Block> Answer(string command, string line) =>
        command switch
        {
            "help" or "?" => [LeagueCompletions.Help],
            "refresh" => Refresh(),
            _ => questions?.Answer(line) ?? throw new QuestionException("Nothing has been fetched yet. Type refresh."),
        };

    private Block[] Refresh()
    {
        bool isFirst = questions is null;
        var seen = lookout.Look(new() { MaxAge = TimeSpan.Zero });
        Take(seen);
        if (seen.Standings is not { } standings)
            throw new QuestionException(seen.Failure!);
        if (seen.Changes.Count == 0)
            return [new Paragraph(isFirst ? Report.Of(standings).Subtitle : "Nothing has changed.")];
        return [League.Table.Of(null, seen.Changes, new Column<LeagueChange>("Changes", change => change.Text))];
    }
}
