using System.Runtime.CompilerServices;
using System.Security.Cryptography;

namespace Tilewright.Work.Nats;

/// <summary>A kit by the hashes of its large parts, which are their names in the object store, and its small ones whole.</summary>
internal sealed record KitName(string Words, string? Leaves, string Tiles, string Layout)
{
    private static readonly ConditionalWeakTable<Leaves, string> LeaveNames = [];

    public static KitName Of(Kit kit) =>
        new(
            NameOf(kit.Rules.Lexicon),
            kit.Leaves is { } leaves ? NameOf(leaves) : null,
            kit.Rules.TileSet.Definition,
            kit.Rules.Layout.ToString()
        );

    public static string NameOf(Lexicon words) => $"words-{words.Id}";

    public static string NameOf(Leaves leaves) =>
        LeaveNames.GetValue(leaves, _ => $"leaves-{Convert.ToHexStringLower(SHA256.HashData(Portable.Pack(leaves)))}");
}
