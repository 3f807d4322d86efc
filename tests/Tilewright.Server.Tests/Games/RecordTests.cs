namespace Tilewright.Server.Tests;

public sealed class RecordTests
{
    [Theory]
    [InlineData(1, 2, "lose_turn")]
    [InlineData(2, 2, "five_points")]
    [InlineData(3, 3, "free")]
    [InlineData(4, 4, "five_points")]
    [InlineData(5, 4, "lose_turn")]
    public async Task The_record_of_a_rough_game_reads_back_to_its_scores_and_board_at_every_turn(
        int seed,
        int seats,
        string challenges
    )
    {
        await using var server = await TestServer.Start();
        var random = new Random(seed);
        var request = new
        {
            mode = "friends",
            name = "Zoë: #1",
            seats,
            challenges,
            clock_minutes = 2,
        };
        List<Player> players = [await Player.Host(server, request, Bag.Shuffled(seed).ToString())];
        while (players.Count < seats)
            players.Add(await players[0].Invite("Same name"));

        // The server knows only short words, so the longer plays are phonies.
        var generator = new PlayGenerator(Lexicon.English);
        var view = await players[0].View();
        while (view.Pick("status") == "playing")
        {
            var mover = players[view["to_move"].GetInt32()];
            var rack = Rack.Parse((await mover.View()).Pick("rack"));
            server.Clock.Advance(TimeSpan.FromSeconds(random.Next(40)));
            view = await mover.Move(
                random.Next(10) switch
                {
                    < 3 when view["can_challenge"].GetBoolean() => "challenge",
                    _ when view["awaits_final_challenge"].GetBoolean() => "-",
                    3 when view["bag"].GetInt32() >= 7 => $"-{rack[0]}",
                    _ when seats == 4 && view["turn"].GetInt32() == 15 => "resign",
                    _ => generator.TopScoring(Board.Parse(view.Pick("board")), rack)?.Play.ToString() ?? "-",
                }
            );

            var record = GameRecord.Parse((await server.Get($"{mover.Path}/record")).Text);
            Assert.Equal(
                view["players"].PickEach("name", "score"),
                record.Players.Select(player => $"{player.Name} {player.Score}")
            );
            Assert.Equal(view.Pick("board"), record.Board.ToString());
            if (view.Pick("status") == "finished")
                Assert.Empty(record.Warnings);
        }
        Assert.Contains("challenge", view["history"].PickEach("kind"));
        Assert.Contains(view["players"].PickEach("overtime"), points => points != "0");
    }
}
