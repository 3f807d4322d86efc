namespace Tilewright.Server.Tests;

public sealed class OpenApiTests
{
    [Fact]
    public async Task The_document_is_as_recorded()
    {
        await using var server = await TestServer.Start();

        var document = await server.Get("/openapi/v1.json");

        Assert.Equal(200, document.Status);
        Recorded.ShouldBe("docs/reference/openapi.json", document.Text + "\n");
    }
}
