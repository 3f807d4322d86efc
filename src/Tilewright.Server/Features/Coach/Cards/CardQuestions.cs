using Tilewright.Club.Study;
using Tilewright.Server.Features.Words;
using Tilewright.Server.Features.Words.Study;
using Tilewright.Server.Hosting;

namespace Tilewright.Server.Features.Coach.Cards;

/// <summary>A card's letters and the words to find, or why it can't be asked.</summary>
internal sealed record QuestionView(
    CardView Card,
    IReadOnlyList<LetterView> Tiles,
    IReadOnlyList<StudiedWordView> Words,
    string? Fault
);

/// <summary>Knows what each kind of card asks, and makes cards from a search.</summary>
internal sealed class CardQuestions(ServerWords vocabulary, ListPicker lists)
{
    private const int MaxAdded = 5000;

    public QuestionView Ask(Card card)
    {
        try
        {
            var list = StudyWords.Of(card.Lexicon, vocabulary, lists);
            var letters = Word.Read(card.Letters, list.TileSet).OrRefuse();
            var faces = EquipmentView.Of(Layout.Standard, list.TileSet).Letters;
            StudiedWordView[] words = [.. AnswersTo(card.Kind, letters, list).Select(list.Describe)];
            string? fault = words.Length == 0 ? "The word list has no answer to this card." : null;
            return new(CardView.Of(card), [.. letters.Select(tile => faces[tile.LetterIndex()])], words, fault);
        }
        catch (ProblemException unusable)
        {
            // Its list may have been removed since. The card is shown, so that it can be removed too.
            return new(CardView.Of(card), [], [], unusable.Message);
        }
    }

    /// <summary>A new card for each question among the words of some lengths and ranks, likeliest first.</summary>
    /// <exception cref="ProblemException">The search is unreadable, or finds too many.</exception>
    public List<Card> Make(NewCardsRequest request)
    {
        var kind = Input.Choice<CardKind>("kind", request.Kind) ?? CardKind.Anagrams;
        string name = lists.Pick(request.Lexicon).Name;
        var list = StudyWords.Of(name, vocabulary, lists);
        var fields =
            kind == CardKind.Twos
                ? default(SearchFields) with
                {
                    length = "2",
                    sort = "alphabet",
                }
                : default(SearchFields) with
                {
                    length = request.Length,
                    rank = request.Rank,
                    sort = "probability",
                };
        var words = list.Search(fields.Read(letters: null, list.TileSet)).Select(found => found.Word);
        var questions = kind switch
        {
            CardKind.Anagrams => words.Select(word => Rack.Create([.. word]).ToString()),
            CardKind.Hooks => words
                .Where(word => AnswersTo(kind, word, list).Any())
                .Select(word => string.Concat(word)),
            _ => words.Select(word => word[0].ToString()),
        };
        List<Card> cards =
        [
            .. questions.Distinct().Take(MaxAdded + 1).Select(letters => new Card(kind, name, letters)),
        ];
        return cards.Count <= MaxAdded
            ? cards
            : throw new ProblemException(
                400,
                $"That is more than {MaxAdded:N0} questions. Narrow it with a rank such as 1-1000."
            );
    }

    private static IEnumerable<ScoredWord> AnswersTo(CardKind kind, Word letters, StudyWords list)
    {
        if (letters.Length is 0 or >= Lexicon.MaxWordLength)
            return [];
        if (kind == CardKind.Anagrams)
            return list.Search(
                new()
                {
                    Letters = Rack.Create([.. letters]),
                    UseEveryLetter = true,
                    Order = WordOrder.Alphabet,
                }
            );
        var behind = list.TileSet.Select(tile => Word.Create([.. letters, tile]));
        var inFront = kind == CardKind.Hooks ? list.TileSet.Select(tile => Word.Create([tile, .. letters])) : [];
        return inFront
            .Concat(behind)
            .Distinct()
            .Where(word => list.Find(word.ToNotation()) is not null)
            .Select(word => new ScoredWord(word, word.Score));
    }
}
