namespace Tilewright.Server.Tests;

public sealed class RetryTests
{
    private const string Games = "/api/v1/games";

    private static readonly (string, string) Key = ("Idempotency-Key", "0123456789abcdefghij");

    [Theory, InlineData(Store.Sqlite), InlineData(Store.Postgres)]
    public async Task Requests_that_race_with_one_key_take_one_seat_which_each_token_opens(Store store)
    {
        await using var server = await TestServer.Start(store);
        var hosts = await Task.WhenAll(
            Enumerable.Range(0, 6).Select(_ => server.Post(Games, new { mode = "friends" }, Key))
        );
        string path = $"{Games}/{Assert.Single(hosts.Select(host => host.Pick("id")).Distinct())}";
        var joining = ("Idempotency-Key", "another key of twenty");
        var guests = await Task.WhenAll(
            Enumerable.Range(0, 6).Select(_ => server.Post($"{path}/seats", new { name = "Bob" }, joining))
        );

        foreach (var (answer, seat) in hosts.Select(host => (host, "0")).Concat(guests.Select(guest => (guest, "1"))))
        {
            Assert.Equal((201, seat), (answer.Status, answer.Pick("seat")));
            Assert.Equal(seat, (await server.Get(path, ("Authorization", $"Bearer {answer["token"]}"))).Pick("seat"));
        }
    }

    [Fact]
    public async Task A_repeated_request_seats_one_computer()
    {
        await using var server = await TestServer.Start();
        var ann = await Player.Host(server, new { mode = "friends", seats = 3 });
        await server.Post($"{ann.Path}/seats", new { level = "club" }, ann.Token, Key);
        var again = await server.Post($"{ann.Path}/seats", new { level = "club" }, ann.Token, Key);
        Assert.Equal((201, "waiting 0"), (again.Status, again.Pick("status", "seat")));
    }

    [Fact]
    public async Task A_key_serves_one_request_for_ten_minutes_and_a_short_one_none()
    {
        await using var server = await TestServer.Start();
        string first = (await server.Post(Games, new { name = "Ann" }, Key)).Pick("id");
        (await server.Post(Games, new { name = "Bob" }, Key)).ShouldRefuse(422, "came with another request");
        server.Clock.Advance(TimeSpan.FromMinutes(10));
        Assert.NotEqual(first, (await server.Post(Games, new { name = "Ann" }, Key)).Pick("id"));

        var weak = ("Idempotency-Key", Key.Item2[1..]);
        Assert.NotEqual(
            (await server.Post(Games, new { }, weak)).Pick("id"),
            (await server.Post(Games, new { }, weak)).Pick("id")
        );
        await server.Stop();
        string stored = File.ReadAllText(
            Path.Combine(server.Options.DataFolder, "tilewright.db"),
            System.Text.Encoding.Latin1
        );
        Assert.DoesNotContain(Key.Item2, stored);
    }
}
