using Tilewright.Server.Features.Games.Store;
using Tilewright.Server.Features.Games.Views;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting.Live;

namespace Tilewright.Server.Features.Games;

/// <summary>A game's event stream: each new turn, then the caller's view.</summary>
internal sealed class GameStreams(GameReader games, GameViews views, Topics topics, Presence presence)
{
    /// <param name="http">The request.</param>
    /// <param name="id">The game.</param>
    /// <param name="caller">Whose view to send.</param>
    /// <param name="lastEventId">How many turns the caller knows of, if they say; the later ones are sent.</param>
    /// <exception cref="Hosting.ProblemException">There is no such game, or no room for another stream.</exception>
    public async Task ServeAsync(HttpContext http, string id, Caller caller, int? lastEventId)
    {
        // The watch begins first, so that no change can fall between it and the read.
        using var watcher = topics.Watch(id, http.RequestAborted);
        var game = await games.LoadAsync(id);
        int turnsSeen = Math.Min(lastEventId ?? int.MaxValue, game.Match.Turns.Length);
        (int Revision, int Connected)? sent = null;
        IDisposable? visit = null;
        GameHeader? header = null;
        try
        {
            await EventStream.ServeAsync(http, watcher, SendNewsAsync);
        }
        finally
        {
            visit?.Dispose();
        }

        async ValueTask SendNewsAsync(EventStream stream)
        {
            int revision = watcher.Topic.Revision;
            if (revision > game.Revision)
                game =
                    games.Recall(id) is { } known && known.Revision >= revision
                        ? known
                        : await ReadOnceAsync(watcher.Topic);

            // The end of a sign-in makes every server read its games afresh.
            if (caller.Account is not null && !ReferenceEquals(header, game.Header))
                caller = await Caller.OfAsync(http);
            header = game.Header;

            // A browser that watches the waiting room may sit down later.
            int? seat = game.SeatOf(caller);
            if (seat is not null)
                visit ??= presence.Enter(id, seat.Value);
            int connected = presence.MaskOf(id);
            if (sent == (game.Revision, connected))
                return;

            sent = (game.Revision, connected);
            var view = views.For(seat, game, connected);
            for (; turnsSeen < view.History.Count; turnsSeen++)
                stream.Send("turn"u8, GameViewJson.WriteTurn(view, turnsSeen), id: turnsSeen + 1);
            stream.Send("state"u8, GameViewJson.Write(view));
        }
    }

    private Task<StoredGame> ReadOnceAsync(Topic topic) =>
        topic.ReadOnceAsync(topic.Name, () => games.LoadAsync(topic.Name));
}
