namespace Tilewright.Server.Tests;

internal static class Eventually
{
    /// <summary>Looks until something holds. The limit only keeps a failing test from hanging.</summary>
    public static async Task Holds(Func<Task<bool>> holds)
    {
        using var timeout = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        while (!await holds())
            await Task.Delay(50, timeout.Token);
    }
}
