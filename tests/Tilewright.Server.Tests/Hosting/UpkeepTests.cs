using Microsoft.Extensions.Hosting.Internal;
using Microsoft.Extensions.Logging.Abstractions;
using Tilewright.Server.Hosting.Work;

namespace Tilewright.Server.Tests;

public sealed class UpkeepTests
{
    [Fact]
    public async Task A_task_first_runs_once_the_server_listens_and_goes_on_after_it_fails()
    {
        var stopping = TestContext.Current.CancellationToken;
        var task = new FailingTask();
        var lifetime = new ApplicationLifetime(NullLogger<ApplicationLifetime>.Instance);
        using var upkeep = new Upkeep([task], lifetime, NullLogger<Upkeep>.Instance);

        await upkeep.StartAsync(stopping);
        await Task.Delay(100 * task.Interval, stopping);
        Assert.Equal(0, task.Runs);

        lifetime.NotifyStarted();
        await Eventually.Holds(() => Task.FromResult(task.Runs >= 3));
        await upkeep.StopAsync(stopping);
    }

    private sealed class FailingTask : IPeriodicTask
    {
        public TimeSpan Interval => TimeSpan.FromMilliseconds(1);

        public int Runs { get; private set; }

        public Task RunAsync()
        {
            Runs++;
            throw new InvalidOperationException("This failure is part of a test.");
        }
    }
}
