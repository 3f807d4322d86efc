using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Tilewright.Server.Storage.Postgres.Migrations
{
    /// <inheritdoc />
    public partial class Puzzles : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "Puzzles",
                columns: table => new
                {
                    Day = table.Column<DateOnly>(type: "date", nullable: false),
                    WordListId = table.Column<string>(type: "text", nullable: false),
                    Layout = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Puzzles", x => x.Day);
                    table.ForeignKey(
                        name: "FK_Puzzles_WordLists_WordListId",
                        column: x => x.WordListId,
                        principalTable: "WordLists",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "PuzzleEntries",
                columns: table => new
                {
                    PlayerId = table.Column<string>(type: "text", nullable: false),
                    Day = table.Column<DateOnly>(type: "date", nullable: false),
                    TurnCount = table.Column<int>(type: "integer", nullable: false),
                    Turns = table.Column<string>(type: "text", nullable: false),
                    Score = table.Column<int>(type: "integer", nullable: false),
                    FinishedAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_PuzzleEntries", x => new { x.PlayerId, x.Day });
                    table.ForeignKey(
                        name: "FK_PuzzleEntries_Puzzles_Day",
                        column: x => x.Day,
                        principalTable: "Puzzles",
                        principalColumn: "Day",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "PuzzleTurns",
                columns: table => new
                {
                    Day = table.Column<DateOnly>(type: "date", nullable: false),
                    Number = table.Column<int>(type: "integer", nullable: false),
                    Rack = table.Column<string>(type: "text", nullable: false),
                    TopPlay = table.Column<string>(type: "text", nullable: false),
                    TopScore = table.Column<int>(type: "integer", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_PuzzleTurns", x => new { x.Day, x.Number });
                    table.ForeignKey(
                        name: "FK_PuzzleTurns_Puzzles_Day",
                        column: x => x.Day,
                        principalTable: "Puzzles",
                        principalColumn: "Day",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "IX_PuzzleEntries_Day_Score",
                table: "PuzzleEntries",
                columns: new[] { "Day", "Score" });

            migrationBuilder.CreateIndex(
                name: "IX_Puzzles_WordListId",
                table: "Puzzles",
                column: "WordListId");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "PuzzleEntries");

            migrationBuilder.DropTable(
                name: "PuzzleTurns");

            migrationBuilder.DropTable(
                name: "Puzzles");
        }
    }
}
