using System.IO.Compression;

namespace Tilewright.Server.Tests;

public sealed class CompressionTests
{
    private static readonly (string, string) TakesGzip = ("Accept-Encoding", "gzip");

    [Theory]
    [InlineData("/api/v1/matches/retina_")]
    [InlineData("/api/v1/leaderboard")]
    [InlineData("/api/v1/alphagrams?length=3")]
    [InlineData("/openapi/v1.json")]
    public async Task An_answer_with_no_secret_is_compressed(string path)
    {
        await using var server = await TestServer.Start();
        using var response = await server.Open("GET", path, null, TakesGzip);
        var stop = TestContext.Current.CancellationToken;
        using var text = new StreamReader(
            new GZipStream(await response.Content.ReadAsStreamAsync(stop), CompressionMode.Decompress)
        );
        Assert.Equal((await server.Get(path)).Text, await text.ReadToEndAsync(stop));
    }

    [Fact]
    public async Task One_with_a_rack_or_a_token_is_not()
    {
        await using var server = await TestServer.Start();
        var ann = await Player.Start(server, "solitaire", "Ann", TakesGzip);
        Answer[] answers =
        [
            ann.Opening,
            await server.Get(ann.Path, ann.Token, TakesGzip),
            await server.Get($"/games/{ann.Id}", ann.Cookie, TakesGzip),
        ];
        Assert.All(answers, answer => Assert.DoesNotContain("Content-Encoding", answer.Headers.Keys));
    }
}
