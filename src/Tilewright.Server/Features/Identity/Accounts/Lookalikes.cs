using System.Globalization;
using System.Text;
using AnyAscii;

namespace Tilewright.Server.Features.Identity.Accounts;

/// <summary>Gives one key to all the names that a reader could take for each other.</summary>
internal static class Lookalikes
{
    // Each letter of another alphabet, followed by the Latin one that it is drawn like.
    private const string Greek =
        "ΑaΒbΕeΖzΗhΙiΚkΜmΝnΟoΡpΤtΥyΧxΆaΈeΉhΊiΌoΎyΪiΫyϹcͿj" + "αaβbγyεeηnιiκkμuνvοoρpτtυuχxωwάaέeήnίiόoύuϊiϲcϳj";
    private const string Cyrillic = "аaвbеeёeзeкkмmнhоoпnрpсcтtуyхxьbгrѕsіiїiјjһhӏiԁdԛqԝwүyѵv";
    private const string Armenian = "ՍuՕoՏsԼlհhոnսuօoցgզqաw";
    private const string Cherokee = "ᎪaᏴbᏟcᎠdᎬeᏀgᎻhᎥiᎫjᏦkᏞlᎷmᏢpᏒrᎡrᏚsᎢtᏙvᎳwᎩyᏃz";
    private const string Lisu = "ꓮaꓐbꓚcꓓdꓰeꓝfꓖgꓧhꓲiꓙjꓗkꓡlꓟmꓠnꓳoꓑpꓣrꓢsꓔtꓴuꓦvꓪwꓫxꓬyꓜz";

    private static readonly Dictionary<int, char> DrawnLike = (Greek + Cyrillic + Armenian + Cherokee + Lisu)
        .Chunk(2)
        .ToDictionary(pair => (int)pair[0], pair => pair[1]);

    public static string KeyOf(string name)
    {
        var key = new StringBuilder();
        foreach (var character in name.EnumerateRunes())
            key.Append(Plain(character));
        // A capital I is drawn like a small L, and names are the same in any case.
        key.Replace('i', 'l').Replace('1', 'l').Replace('0', 'o');
        return key.Replace("rn", "m").Replace("vv", "w").ToString();
    }

    /// <summary>Whether it has Latin letters beside those of a like alphabet, which the key does not know.</summary>
    public static bool MixesAlphabets(string name) =>
        name.Any(char.IsAsciiLetter)
        && name.EnumerateRunes().Any(character => IsOfLikeAlphabet(character) && !Ascii.IsValid(Plain(character)));

    /// <summary>Fillers and selectors, which count as letters or marks and show as nothing.</summary>
    public static bool IsInvisible(Rune character) =>
        character.Value
            is 0x034F
                or 0x115F
                or 0x1160
                or 0x17B4
                or 0x17B5
                or (>= 0x180B and <= 0x180F)
                or 0x3164
                or (>= 0xFE00 and <= 0xFE0F)
                or 0xFFA0
                or >= 0xE0000;

    private static string Plain(Rune character)
    {
        var small = Rune.ToLowerInvariant(character);
        if (DrawnLike.TryGetValue(character.Value, out char latin) || DrawnLike.TryGetValue(small.Value, out latin))
            return latin.ToString();
        if (IsFormOfLatin(character) || Rune.IsDigit(character))
            return string.Concat(character.ToString().Transliterate().ToLowerInvariant().Where(char.IsLetterOrDigit));
        bool isAdded = Rune.GetUnicodeCategory(character) == UnicodeCategory.NonSpacingMark && !IsVowelSign(character);
        return isAdded || character.Value == '’' ? "" : small.ToString();
    }

    // With accents, small capitals, full width and the mathematical styles.
    private static bool IsFormOfLatin(Rune character) =>
        character.Value
            is < 0x0300
                or (>= 0x1D00 and <= 0x1EFF)
                or (>= 0x2070 and <= 0x218F)
                or (>= 0x2C60 and <= 0x2C7F)
                or (>= 0xA720 and <= 0xA7FF)
                or (>= 0xAB30 and <= 0xAB6F)
                or (>= 0xFB00 and <= 0xFB06)
                or (>= 0xFF00 and <= 0xFF5E)
                or (>= 0x1D400 and <= 0x1D7FF);

    // In the scripts of South and South-East Asia a mark is a letter of the name.
    private static bool IsVowelSign(Rune mark) => mark.Value is >= 0x0900 and <= 0x17FF;

    // All but the scripts of East Asia, which are often written beside Latin and look nothing like it.
    private static bool IsOfLikeAlphabet(Rune character) =>
        character.Value is not ((>= 0x3040 and <= 0x9FFF) or (>= 0xAC00 and <= 0xD7A3) or >= 0x20000);
}
