using Tilewright.Club.Tournaments.Pairing;

namespace Tilewright.Server.Features.Tournaments;

internal static class SystemNames
{
    public static string Of(PairingSystem system) =>
        system switch
        {
            PairingSystem.RoundRobin => "Round robin",
            PairingSystem.KingOfTheHill => "King of the hill",
            _ => "Swiss",
        };
}
