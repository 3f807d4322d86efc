using System.Buffers;

namespace Tilewright.Server.Features.Games.Views;

/// <summary>Answers with a view.</summary>
internal sealed class GameViewResult(GameView view) : IResult
{
    public Task ExecuteAsync(HttpContext http)
    {
        var json = GameViewJson.Write(view);
        http.Response.ContentType = "application/json; charset=utf-8";
        http.Response.ContentLength = json.Length;
        http.Response.BodyWriter.Write(json);
        return Task.CompletedTask;
    }
}
