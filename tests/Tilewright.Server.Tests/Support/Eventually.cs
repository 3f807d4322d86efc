namespace Tilewright.Server.Tests;

internal static class Eventually
{
    /// <summary>It only keeps a failing test from hanging.</summary>
    public static readonly TimeSpan Timeout = TimeSpan.FromMinutes(1);

    /// <summary>Looks until something holds.</summary>
    public static async Task Holds(Func<Task<bool>> holds)
    {
        using var timeout = new CancellationTokenSource(Timeout);
        while (!await holds())
            await Task.Delay(50, timeout.Token);
    }
}
