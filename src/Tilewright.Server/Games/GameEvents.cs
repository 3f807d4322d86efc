using System.Net.ServerSentEvents;
using System.Runtime.CompilerServices;

namespace Tilewright.Server;

/// <summary>A game's event stream: each new turn, then the caller's view.</summary>
internal sealed class GameEvents(GameStore store, Changes changes, TimeProvider time)
{
    /// <param name="id">The game.</param>
    /// <param name="caller">Whose view to send.</param>
    /// <param name="turnsSeen">How many turns the caller knows of; the later ones are sent.</param>
    /// <param name="clientLeft">Ends the stream.</param>
    public async IAsyncEnumerable<SseItem<object>> Stream(string id, Caller caller, int turnsSeen, [EnumeratorCancellation] CancellationToken clientLeft)
    {
        await foreach (bool changed in changes.Watch(GameStore.Topic(id), clientLeft))
        {
            if (!changed)
            {
                yield return Changes.Ping;
                continue;
            }
            var view = GameView.Of(await store.LoadAsync(id), caller, time.Today);
            for (; turnsSeen < view.History.Count; turnsSeen++) yield return new(view.History[turnsSeen], "turn") { EventId = $"{turnsSeen + 1}" };
            yield return new(view, "state");
        }
    }
}
