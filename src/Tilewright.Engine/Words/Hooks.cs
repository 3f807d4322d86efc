namespace Tilewright;

/// <summary>The letters that make another word when put before a word, and those that do when put after it.</summary>
/// <param name="Front">Those before, in alphabetical order.</param>
/// <param name="Back">Those after.</param>
public readonly record struct Hooks(Rack Front, Rack Back)
{
    /// <summary>The hooks of any run of letters, which need not be a word itself.</summary>
    public static unsafe Hooks Of(Word word, Lexicon lexicon)
    {
        if (word.Length > 0)
            lexicon.TileSet.RequireSame(word.TileSet);
        var graph = lexicon.Graph;
        Rack Completing(uint arc) =>
            Rack.Create([.. lexicon.TileSet.Where(tile => WordGraph.EndsWord(graph.Follow(arc, tile.Code)))]);
        fixed (byte* letters = word.Codes)
        {
            uint reversed = graph.FollowBackwards(graph.Gaddag, letters, word.Length);
            return new(Completing(reversed), Completing(graph.FollowForwards(graph.Dawg, letters, word.Length)));
        }
    }
}
