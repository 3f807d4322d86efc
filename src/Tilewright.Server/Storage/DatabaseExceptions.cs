using System.Data.Common;

namespace Tilewright.Server.Storage;

/// <summary>A database can't be opened. The message is one line that names the cause and the place.</summary>
internal sealed class DatabaseSetupException(string message, Exception? cause = null) : Exception(message, cause);

/// <summary>The database can't take a write just now, for a reason that it does not report itself.</summary>
internal sealed class DatabaseUnavailableException(string message) : DbException(message);
