namespace Tilewright;

/// <summary>
/// The tile sets that need no file. Each but English is made when first named, which keeps start-up short.
/// </summary>
internal static class BuiltInTileSets
{
    private const string Vowels = "AĄÄÅÆEĘIOÓÖØUÜ";

    // Each letter in alphabetical order, with its count and its points. Stored games hash these, so they must never
    // change.
    private const string French =
        "A 9 1,B 2 3,C 2 3,D 3 2,E 15 1,F 2 4,G 2 2,H 2 4,I 8 1,J 1 8,K 1 10,L 5 1,M 3 2,N 6 1,O 6 1,P 2 3,"
        + "Q 1 8,R 6 1,S 6 1,T 6 1,U 6 1,V 2 4,W 1 10,X 1 10,Y 1 10,Z 1 10";

    private const string German =
        "A 5 1,Ä 1 6,B 2 3,C 2 4,D 4 1,E 15 1,F 2 4,G 3 2,H 4 2,I 6 1,J 1 6,K 2 4,L 3 2,M 4 3,N 9 1,O 3 2,"
        + "Ö 1 8,P 1 4,Q 1 10,R 6 1,S 7 1,T 6 1,U 6 1,Ü 1 6,V 1 6,W 1 3,X 1 8,Y 1 10,Z 1 3";

    private const string Spanish =
        "A 12 1,B 2 3,C 4 3,CH 1 5,D 5 2,E 12 1,F 1 4,G 2 2,H 2 4,I 6 1,J 1 8,L 4 1,LL 1 8,M 2 3,N 5 1,Ñ 1 8,"
        + "O 9 1,P 2 3,Q 1 5,R 5 1,RR 1 8,S 6 1,T 4 1,U 5 1,V 1 4,X 1 8,Y 1 4,Z 1 10";

    private const string Catalan =
        "A 12 1,B 2 3,C 3 2,Ç 1 10,D 3 2,E 13 1,F 1 4,G 2 3,H 1 8,I 8 1,J 1 8,L 4 1,L·L 1 10,M 3 2,N 6 1,"
        + "NY 1 10,O 5 1,P 2 3,QU 1 8,R 8 1,S 8 1,T 5 1,U 4 1,V 1 4,X 1 10,Z 1 8";

    private const string Polish =
        "A 9 1,Ą 1 5,B 2 3,C 3 2,Ć 1 6,D 3 2,E 7 1,Ę 1 5,F 1 5,G 2 3,H 2 3,I 8 1,J 2 3,K 3 2,L 3 2,Ł 2 3,"
        + "M 3 2,N 5 1,Ń 1 7,O 6 1,Ó 1 5,P 3 2,R 4 1,S 4 1,Ś 1 5,T 3 2,U 2 3,W 4 1,Y 4 2,Z 5 1,Ź 1 9,Ż 1 5";

    private const string Dutch =
        "A 6 1,B 2 3,C 2 5,D 5 2,E 18 1,F 2 4,G 3 3,H 2 4,I 4 1,J 2 4,K 3 3,L 3 3,M 3 3,N 10 1,O 6 1,P 2 3,"
        + "Q 1 10,R 5 2,S 5 2,T 5 2,U 3 4,V 2 4,W 2 5,X 1 8,Y 1 8,Z 2 4";

    private const string Italian =
        "A 14 1,B 3 5,C 6 2,D 3 5,E 11 1,F 3 5,G 2 8,H 2 8,I 12 1,L 5 3,M 5 3,N 5 3,O 15 1,P 3 5,Q 1 10,"
        + "R 6 2,S 6 2,T 6 2,U 5 3,V 3 5,Z 2 8";

    // Letters of which there is no tile are played by a blank. The order is that of the compiled tournament list.
    private const string Norwegian =
        "A 7 1,B 3 4,C 1 10,D 5 1,E 9 1,F 4 2,G 4 2,H 3 3,I 5 1,J 2 4,K 4 2,L 5 1,M 3 2,N 6 1,O 4 2,P 2 4,"
        + "Q 0 0,R 6 1,S 6 1,T 6 1,U 3 4,V 3 4,W 1 8,X 0 0,Y 1 6,Ü 0 0,Z 0 0,Æ 1 6,Ä 0 0,Ø 2 5,Ö 0 0,Å 2 4";

    private static readonly string[] AllNames =
    [
        "english",
        "french",
        "german",
        "spanish",
        "catalan",
        "polish",
        "dutch",
        "italian",
        "norwegian",
    ];
    private static readonly string[] Tables = ["", French, German, Spanish, Catalan, Polish, Dutch, Italian, Norwegian];
    private static readonly TileSet?[] Made = new TileSet?[AllNames.Length];

    public static TileSet English { get; } =
        new(
            "english",
            [
                new("A", 9, 1, true),
                new("B", 2, 3),
                new("C", 2, 3),
                new("D", 4, 2),
                new("E", 12, 1, true),
                new("F", 2, 4),
                new("G", 3, 2),
                new("H", 2, 4),
                new("I", 9, 1, true),
                new("J", 1, 8),
                new("K", 1, 5),
                new("L", 4, 1),
                new("M", 2, 3),
                new("N", 6, 1),
                new("O", 8, 1, true),
                new("P", 2, 3),
                new("Q", 1, 10),
                new("R", 6, 1),
                new("S", 4, 1),
                new("T", 6, 1),
                new("U", 4, 1, true),
                new("V", 2, 4),
                new("W", 2, 4),
                new("X", 1, 8),
                new("Y", 2, 4),
                new("Z", 1, 10),
            ]
        );

    public static IReadOnlyList<string> Names => AllNames.AsReadOnly();

    public static TileSet? Named(string name)
    {
        int index = Array.FindIndex(AllNames, known =>
            name.AsSpan().Trim().Equals(known, StringComparison.OrdinalIgnoreCase)
        );
        if (index < 0)
            return null;
        return index == 0 ? English : LazyInitializer.EnsureInitialized(ref Made[index], () => Make(index));
    }

    public static IEnumerable<TileSet> All => AllNames.Select(name => Named(name)!);

    public static bool Holds(TileSet set) => set.Equals(Named(set.Name));

    /// <summary>Whether they are another language's tiles, as against English ones or a house set.</summary>
    public static bool IsOtherLanguage(TileSet set) => !set.Equals(English) && Holds(set);

    /// <summary>
    /// Whether a position or a record that names its tiles so may mean these. A user's own set stands for any unknown
    /// name.
    /// </summary>
    public static bool Answers(TileSet set, string name) =>
        set.Name.Equals(name, StringComparison.OrdinalIgnoreCase) || (Named(name) is null && !Holds(set));

    /// <summary>Whether a capital starts every noun, so that it can't tell a name from a word.</summary>
    public static bool CapitalisesNouns(TileSet set) => set.Name.Equals("german", StringComparison.OrdinalIgnoreCase);

    private static TileSet Make(int index)
    {
        string vowels = AllNames[index] is "polish" or "norwegian" ? Vowels + "Y" : Vowels;
        var letters = Tables[index].Split(',').Select(entry => TileSetFormat.ReadLetter(entry)!);
        return new(
            AllNames[index],
            letters.Select(letter => letter with { IsVowel = letter.Text is [var only] && vowels.Contains(only) })
        );
    }
}
