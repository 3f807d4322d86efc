namespace Tilewright.League;

/// <summary>What each letter of a name is worth. Case is ignored, and what is not a letter counts 0.</summary>
public sealed class NameScoring
{
    /// <summary>The most that a letter can be worth.</summary>
    public const int MaxValue = 1000;

    private const string Alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    private readonly Dictionary<char, int> values;

    // The value of each character below the combining accents, worked out when it is first met. Racing threads write
    // the same value.
    private readonly int[] known = new int[0x300];

    /// <summary>
    /// Makes a scoring of your own. A letter that is left out counts 0; an accented one may have its own value.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// A key is not a letter or is given twice, or a value is not 0 to <see cref="MaxValue"/>.
    /// </exception>
    public NameScoring(string name, IEnumerable<KeyValuePair<char, int>> values, bool foldsAccents = true)
    {
        Name = name;
        FoldsAccents = foldsAccents;
        this.values = [];
        foreach (var (letter, value) in values)
        {
            if (!char.IsLetter(letter) || value is < 0 or > MaxValue)
                throw new ArgumentException(
                    $"Letters are worth 0 to {MaxValue}, so '{letter}' can't be worth {value}.",
                    nameof(values)
                );
            this.values.Add(char.ToUpperInvariant(letter), value);
        }
        Array.Fill(known, -1);
    }

    /// <summary>The values of the standard English tiles.</summary>
    public static NameScoring Standard { get; } =
        Preset("scrabble", letter => TileSet.English.Letters[letter - 'A'].Points);

    /// <summary>One point a letter, so that the longest names win.</summary>
    public static NameScoring Uniform { get; } = Preset("uniform", _ => 1);

    /// <summary>1 for EARIOTNSL, 3 for XZJQ and 2 for the rest.</summary>
    public static NameScoring Wordle { get; } = Preset("wordle", letter => "EARIOTNSL".Contains(letter) ? 1
            : "XZJQ".Contains(letter) ? 3
            : 2);

    /// <summary>What the scoring is called.</summary>
    public string Name { get; }

    /// <summary>Whether an accented letter counts as the letter under it. If not, only A to Z count.</summary>
    public bool FoldsAccents { get; }

    /// <summary>The letters of A to Z that were given no value.</summary>
    internal IEnumerable<char> MissingLetters => Alphabet.Where(letter => !values.ContainsKey(letter));

    /// <summary>
    /// The preset of this name (<c>scrabble</c>, <c>uniform</c> or <c>wordle</c>), in any case, or null.
    /// </summary>
    public static NameScoring? Named(string name) =>
        Array.Find([Standard, Uniform, Wordle], preset => preset.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>Reads a flat JSON object of letter to value, in any encoding.</summary>
    /// <exception cref="InvalidDataException">The message names the file and what is wrong in it.</exception>
    public static NameScoring Load(string path) => InputFile.Read(path, ScoringConfig.MaxBytes, ScoringConfig.Read);

    /// <summary>The same values, counting only A to Z.</summary>
    public NameScoring IgnoringAccents() => new(Name, values, foldsAccents: false);

    /// <summary>What the letters of a name add up to.</summary>
    public int Score(ReadOnlySpan<char> name)
    {
        int total = 0;
        foreach (char character in Accents.Compose(name))
        {
            if (character >= known.Length)
                total += ValueOf(character);
            else
                total += known[character] >= 0 ? known[character] : known[character] = ValueOf(character);
        }
        return total;
    }

    /// <summary>The scoring's name.</summary>
    public override string ToString() => Name;

    private static NameScoring Preset(string name, Func<char, int> valueOf) =>
        new(name, Alphabet.ToDictionary(letter => letter, valueOf));

    private int ValueOf(char character) =>
        !FoldsAccents && !char.IsAscii(character) ? 0
        : values.TryGetValue(char.ToUpperInvariant(character), out int own) ? own
        : Score(Accents.Fold(character));
}
