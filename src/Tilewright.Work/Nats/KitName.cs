using System.Runtime.CompilerServices;
using System.Security.Cryptography;

namespace Tilewright.Work.Nats;

/// <summary>
/// A kit by the hashes of its large parts, which are their names in the object store, and its small ones whole.
/// </summary>
internal sealed record KitName(string Words, string? Leaves, string? Judgement, string Tiles, string Layout)
{
    private static readonly ConditionalWeakTable<object, string> Names = [];

    public static KitName Of(Kit kit) =>
        new(
            NameOf(kit.Rules.Lexicon),
            kit.Leaves is { } leaves ? NameOf(leaves) : null,
            kit.Judgement is { } judgement ? NameOf(judgement) : null,
            kit.Rules.TileSet.Definition,
            kit.Rules.Layout.ToString()
        );

    public static string NameOf(Lexicon words) => $"words-{words.Id}";

    public static string NameOf(Leaves leaves) =>
        Names.GetValue(leaves, _ => $"leaves-{HashOf(Portable.Pack(leaves))}");

    public static string NameOf(Judgement judgement) =>
        Names.GetValue(judgement, _ => $"judgement-{HashOf(Portable.Pack(judgement))}");

    private static string HashOf(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));
}
