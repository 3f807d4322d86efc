using System.Net.ServerSentEvents;
using System.Runtime.CompilerServices;
using Tilewright.Server.Features.Games.Views;
using Tilewright.Server.Features.Identity;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Games;

/// <summary>A game's event stream: each new turn, then the caller's view.</summary>
internal sealed class GameEvents(GameStore store, Changes changes, TimeProvider time)
{
    /// <param name="id">The game.</param>
    /// <param name="caller">Whose view to send.</param>
    /// <param name="turnsSeen">How many turns the caller knows of; the later ones are sent.</param>
    /// <param name="clientLeft">Ends the stream.</param>
    public async IAsyncEnumerable<SseItem<object>> Stream(
        string id,
        Caller caller,
        int turnsSeen,
        [EnumeratorCancellation] CancellationToken clientLeft
    )
    {
        int? sent = null;
        await foreach (bool changed in changes.Watch(id, clientLeft))
        {
            if (!changed)
            {
                yield return Changes.Ping;
                continue;
            }
            if (changes.RevisionOf(id) <= sent)
                continue;

            // What changed before the watch began was announced to nobody, so the first read asks the database.
            var stored = await changes.TryReadAsync(id, () =>
                sent is null ? store.LoadAsync(id) : store.LoadAsync(id, changes.RevisionOf(id))
            );
            if (stored is null)
                continue;
            var view = GameView.Of(stored, caller, time);
            for (; turnsSeen < view.History.Count; turnsSeen++)
                yield return new(view.History[turnsSeen], "turn") { EventId = $"{turnsSeen + 1}" };
            yield return new(view, "state");
            sent = view.Revision;
        }
    }
}
