namespace Tilewright.Work;

/// <summary>
/// A second or so of the engine's work, on one thread. Its result depends only on its own fields and its kit, so it may
/// be done anywhere, and twice.
/// </summary>
internal abstract record Unit
{
    public abstract object? RunUntyped(Kit kit, CancellationToken cancellation);
}

/// <inheritdoc/>
internal abstract record Unit<TResult> : Unit
{
    public abstract TResult Run(Kit kit, CancellationToken cancellation);

    public sealed override object? RunUntyped(Kit kit, CancellationToken cancellation) => Run(kit, cancellation);
}
