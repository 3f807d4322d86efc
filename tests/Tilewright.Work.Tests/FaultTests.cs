using static Tilewright.Work.Tests.Farm;

namespace Tilewright.Work.Tests;

public sealed class FaultTests
{
    private static SelfPlayTotals Expected => Games(0).Run(new(Rules, null), Stopped).Totals;

    [Fact]
    public async Task The_unit_of_a_worker_that_died_is_done_by_another()
    {
        await using var farm = Start();
        var result = farm.Send(Games(0));
        await using (var doomed = new WorkQueue(farm.Address))
            Assert.NotNull(await (await doomed.OpenAsync(Stopped)).Bulk.NextAsync<byte[]>(cancellationToken: Stopped));

        farm.AddWorker();

        Assert.Equal(Expected, (await result).Totals);
        await farm.UntilHolds(WorkQueue.Units, 0);
    }

    [Fact]
    public async Task A_unit_that_always_fails_is_set_aside_and_reported_and_the_rest_go_on()
    {
        await using var farm = Start();
        farm.AddWorker();

        var failure = await Assert.ThrowsAsync<WorkException>(() =>
            farm.Runner.RunAsync(
                new TrainingUnit(1, 0, 1),
                new(new(Lexicon.From(["aa"], TileSet.Parse("A 9 1"))), null),
                Urgency.Bulk,
                Stopped
            )
        );

        Assert.Contains(
            "set aside in the stream TILEWRIGHT_FAILED. It failed 5 times: Training needs",
            failure.Message
        );
        Assert.Equal(Expected, (await farm.Send(Games(0))).Totals);
        Assert.Equal(1, await farm.CountIn(WorkQueue.Failed));
        await farm.UntilHolds(WorkQueue.Units, 0);
    }

    [Fact]
    public async Task A_unit_that_no_worker_survives_and_one_that_is_garbled_are_set_aside()
    {
        await using var farm = Start();
        await using var queue = new WorkQueue(farm.Address);
        var open = await queue.OpenAsync(Stopped);
        var result = farm.Send(Games(0));
        for (int attempt = 0; attempt < Worker.MaxAttempts; attempt++)
            await (await open.Bulk.NextAsync<byte[]>(cancellationToken: Stopped))!.NakAsync(cancellationToken: Stopped);
        await queue.JetStream.PublishAsync(
            queue.UnitSubject(Urgency.Bulk, "stranger"),
            "{}",
            cancellationToken: Stopped
        );

        farm.AddWorker();

        Assert.Contains("stopped or died 5 times", (await Assert.ThrowsAsync<WorkException>(() => result)).Message);
        await farm.UntilWarned("It can't be read.");
        Assert.Equal(2, await farm.CountIn(WorkQueue.Failed));
    }

    [Fact]
    public async Task A_worker_of_another_engine_version_takes_none()
    {
        await using var farm = Start();
        var stranger = farm.AddWorker(address: farm.Address with { EngineVersion = "0.0.9" });
        var result = farm.Send(Games(0));

        await farm.UntilWarned($"Waiting for a worker of engine version {farm.Address.EngineVersion}");
        Assert.False(result.IsCompleted);
        farm.AddWorker();

        Assert.Equal((Expected, 0), ((await result).Totals, stranger.UnitsDone));
    }

    [Fact]
    public async Task An_urgent_unit_passes_those_that_wait()
    {
        await using var farm = Start();
        await using var queue = new WorkQueue(farm.Address);
        var open = await queue.OpenAsync(Stopped);
        _ = farm.Send(Games(0, count: int.MaxValue));
        await farm.UntilHolds(WorkQueue.Units, 1);
        var urgent = farm.Send(Games(0), Urgency.Urgent);
        await farm.UntilHolds(WorkQueue.Units, 2);

        farm.AddWorker();

        // The bulk unit would keep the only thread for ever.
        Assert.Equal(Expected, (await urgent).Totals);
        await open.Urgent.RefreshAsync(Stopped);
        Assert.Equal(0UL, open.Urgent.Info.NumPending);
    }

    [Theory]
    [InlineData("store")]
    [InlineData("empty")]
    public async Task Units_wait_for_a_queue_that_is_away_whether_or_not_it_keeps_its_storage(string storeAfterwards)
    {
        await using var farm = new Farm();
        var early = farm.Send(Games(0));
        await farm.UntilWarned("Its units wait.");
        farm.Server.Start();
        await farm.UntilHolds(WorkQueue.Units, 1);

        farm.Server.Kill();
        var late = farm.Send(Games(0));
        farm.AddWorker();
        farm.Server.Start(storeAfterwards);

        Assert.Equal((Expected, Expected), ((await early).Totals, (await late).Totals));
    }

    [Fact]
    public async Task A_failure_in_a_queue_that_had_forgotten_the_sender_is_not_held_against_the_unit()
    {
        await using var farm = Start();
        var result = farm.Send(Games(0));
        await using var queue = new WorkQueue(farm.Address);
        var open = await queue.OpenAsync(Stopped);
        var taken = await open.Bulk.NextAsync<byte[]>(cancellationToken: Stopped);
        var order = Wire.Unpack<Order>(taken!.Data)!;
        await taken.AckAsync(cancellationToken: Stopped);

        await queue.JetStream.DeleteConsumerAsync(WorkQueue.Results, order.Sender, Stopped);
        byte[] failure = Wire.Pack(new Delivery(order.Number, null, "The kit is not there."));
        await queue.JetStream.PublishAsync(WorkQueue.ResultSubject(order.Sender), failure, cancellationToken: Stopped);
        farm.AddWorker();

        Assert.Equal(Expected, (await result).Totals);
    }

    [Fact]
    public async Task A_command_that_ends_takes_its_units_back_and_one_whose_queue_stays_away_fails()
    {
        await using var farm = Start();
        await using (var leaving = new NatsRunner(farm.Address, _ => { }, timeout: null))
        {
            _ = leaving.RunAsync(Games(0), new(Rules, null), Urgency.Bulk, Stopped);
            await farm.UntilHolds(WorkQueue.Units, 1);
        }
        Assert.Equal(0, await farm.CountIn(WorkQueue.Units));

        await using var staying = new NatsRunner(farm.Address, _ => { }, TimeSpan.Zero);
        var result = staying.RunAsync(Games(0), new(Rules, null), Urgency.Bulk, Stopped);
        await farm.UntilHolds(WorkQueue.Units, 1);
        farm.Server.Kill();

        Assert.Contains(farm.Server.Url, (await Assert.ThrowsAsync<WorkException>(() => result)).Message);
    }
}
