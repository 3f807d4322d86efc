using static Tilewright.Work.Tests.Farm;

namespace Tilewright.Work.Tests;

public sealed class LocalRunnerTests
{
    [Fact]
    public async Task Urgent_units_go_first_and_a_failure_or_a_cancellation_costs_only_its_own()
    {
        await using var runner = new LocalRunner(1, inBackground: true);
        using var begun = new ManualResetEventSlim();
        using var gate = new ManualResetEventSlim();
        List<string> done = [];
        Task<int> Run(Action work, Urgency urgency, CancellationToken cancellation) =>
            runner.RunAsync(new Errand(work), new(Rules, null), urgency, cancellation);

        var first = Run(
            () =>
            {
                begun.Set();
                gate.Wait(Stopped);
            },
            Urgency.Bulk,
            Stopped
        );
        begun.Wait(Stopped);
        var bulk = Run(() => done.Add("bulk"), Urgency.Bulk, Stopped);
        var failing = Run(() => throw new InvalidDataException(), Urgency.Urgent, Stopped);
        var cancelled = Run(() => done.Add("cancelled"), Urgency.Urgent, new(canceled: true));
        var urgent = Run(() => done.Add("urgent"), Urgency.Urgent, Stopped);
        gate.Set();

        await Task.WhenAll(first, bulk, urgent);
        Assert.Equal(["urgent", "bulk"], done);
        await Assert.ThrowsAsync<InvalidDataException>(() => failing);
        Assert.True(cancelled.IsCanceled);
    }

    private sealed record Errand(Action Work) : Unit<int>
    {
        public override int Run(Kit kit, CancellationToken cancellation)
        {
            Work();
            return 0;
        }
    }
}
