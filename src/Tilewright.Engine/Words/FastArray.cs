using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tilewright;

/// <summary>
/// A pinned array for the searches' inner loops. Its indexer checks bounds in debug builds, which the tests use, and
/// only there. Nothing checks what is reached through <see cref="Start"/>.
/// </summary>
internal readonly unsafe struct FastArray<T>
    where T : unmanaged
{
    private readonly Array owner;
    private readonly int length;

    public FastArray(int length)
    {
        this.length = length;
        if ((long)length * sizeof(T) >= HugePages.Size / 2)
        {
            Start = (T*)HugePages.Allocate((long)length * sizeof(T), out owner);
            return;
        }
        var items = GC.AllocateArray<T>(length, pinned: true);
        owner = items;
        Start = (T*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(items));
    }

    public T* Start { get; }

    public Span<T> All => new(Start, length);

    public ref T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            Debug.Assert((uint)index < (uint)length, "The index is out of bounds.");
            return ref Start[(uint)index];
        }
    }
}
