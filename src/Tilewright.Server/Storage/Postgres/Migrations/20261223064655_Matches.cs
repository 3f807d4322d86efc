using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Tilewright.Server.Storage.Postgres.Migrations
{
    /// <inheritdoc />
    public partial class Matches : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropIndex(
                name: "IX_Games_ComputerSince",
                table: "Games");

            migrationBuilder.RenameColumn(
                name: "UnknownWords",
                table: "Turns",
                newName: "Words");

            migrationBuilder.AddColumn<int>(
                name: "ChallengedGain",
                table: "Turns",
                type: "integer",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<int>(
                name: "ChallengedSeat",
                table: "Turns",
                type: "integer",
                nullable: true);

            migrationBuilder.AddColumn<long>(
                name: "DowntimeMs",
                table: "Turns",
                type: "bigint",
                nullable: false,
                defaultValue: 0L);

            migrationBuilder.AddColumn<long>(
                name: "ElapsedMs",
                table: "Turns",
                type: "bigint",
                nullable: false,
                defaultValue: 0L);

            migrationBuilder.AddColumn<int>(
                name: "Score",
                table: "Turns",
                type: "integer",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<bool>(
                name: "TimedOut",
                table: "Turns",
                type: "boolean",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<string>(
                name: "PlayerId",
                table: "Seats",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<long>(
                name: "BeganDowntimeMs",
                table: "Games",
                type: "bigint",
                nullable: false,
                defaultValue: 0L);

            migrationBuilder.AddColumn<bool>(
                name: "CleanWords",
                table: "Games",
                type: "boolean",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<int>(
                name: "ClockSeconds",
                table: "Games",
                type: "integer",
                nullable: true);

            migrationBuilder.AddColumn<DateTime>(
                name: "BeganAt",
                table: "Games",
                type: "timestamp with time zone",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "Ending",
                table: "Games",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "IncrementSeconds",
                table: "Games",
                type: "integer",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<bool>(
                name: "NeedsUpgrade",
                table: "Games",
                type: "boolean",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<int>(
                name: "Opener",
                table: "Games",
                type: "integer",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<int>(
                name: "OvertimeSeconds",
                table: "Games",
                type: "integer",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "RulesVersion",
                table: "Games",
                type: "integer",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "TurnSeconds",
                table: "Games",
                type: "integer",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "Jobs",
                columns: table => new
                {
                    Kind = table.Column<string>(type: "text", nullable: false),
                    Subject = table.Column<string>(type: "text", nullable: false),
                    Version = table.Column<int>(type: "integer", nullable: false),
                    DueMs = table.Column<long>(type: "bigint", nullable: false),
                    IsLeased = table.Column<bool>(type: "boolean", nullable: false),
                    Attempts = table.Column<int>(type: "integer", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Jobs", x => new { x.Kind, x.Subject });
                });

            migrationBuilder.CreateTable(
                name: "Results",
                columns: table => new
                {
                    GameId = table.Column<string>(type: "text", nullable: false),
                    Seat = table.Column<int>(type: "integer", nullable: false),
                    Score = table.Column<int>(type: "integer", nullable: false),
                    Adjustment = table.Column<int>(type: "integer", nullable: false),
                    Overtime = table.Column<int>(type: "integer", nullable: false),
                    IsWinner = table.Column<bool>(type: "boolean", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Results", x => new { x.GameId, x.Seat });
                    table.ForeignKey(
                        name: "FK_Results_Games_GameId",
                        column: x => x.GameId,
                        principalTable: "Games",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "SeatRequests",
                columns: table => new
                {
                    KeyHash = table.Column<string>(type: "text", nullable: false),
                    BodyHash = table.Column<string>(type: "text", nullable: false),
                    GameId = table.Column<string>(type: "text", nullable: false),
                    Seat = table.Column<int>(type: "integer", nullable: false),
                    MadeAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_SeatRequests", x => x.KeyHash);
                });

            migrationBuilder.CreateTable(
                name: "Uptime",
                columns: table => new
                {
                    Id = table.Column<int>(type: "integer", nullable: false),
                    LastBeatMs = table.Column<long>(type: "bigint", nullable: false),
                    DowntimeMs = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Uptime", x => x.Id);
                });

            migrationBuilder.CreateIndex(
                name: "IX_Seats_PlayerId",
                table: "Seats",
                column: "PlayerId");

            migrationBuilder.CreateIndex(
                name: "IX_Games_NeedsUpgrade",
                table: "Games",
                column: "Id",
                filter: "\"NeedsUpgrade\"");

            migrationBuilder.CreateIndex(
                name: "IX_Jobs_DueMs",
                table: "Jobs",
                column: "DueMs");

            MatchesMigration.CarryOver(migrationBuilder);
        }
    }
}
