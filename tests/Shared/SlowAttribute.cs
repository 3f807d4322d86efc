using Xunit.v3;

namespace Tilewright.Tests;

/// <summary>Leaves a test of more than a couple of seconds out of the quick loop in CONTRIBUTING.md.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
internal sealed class SlowAttribute : Attribute, ITraitAttribute
{
    public IReadOnlyCollection<KeyValuePair<string, string>> GetTraits() => [new("speed", "slow")];
}
