namespace Tilewright.Server.Tests;

public sealed class OpenApiTests
{
    [Fact]
    public async Task The_document_is_as_recorded()
    {
        await using var server = await TestServer.Start();

        Recorded.ShouldBe("docs/reference/openapi.json", (await server.Get("/openapi/v1.json")).Text + "\n");
    }
}
