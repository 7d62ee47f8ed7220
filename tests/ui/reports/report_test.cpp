#include "ui/reports/report.h"

#include <gmock/gmock.h>

#include "protocols/base/text.h"
#include "tests/support/paths.h"
#include "tests/ui/reports/pdf_text.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;
using testing::Not;

TEST(Report, ALongTableRepeatsItsHeaderAndLosesNoRow) {
    ui::Report report("Knife <b>7</b>", "Line 2");
    std::vector<QStringList> rows;
    for (int row = 1; row <= 128; ++row) {
        rows.push_back({QString("entry%1x").arg(row), QString::number(row * 10)});
    }
    report.addTable({{"Name", 3}, {"Length", 1, true}}, rows);
    const TemporaryFolder folder;
    ASSERT_TRUE(report.savePdf(folder.path("table.pdf")));

    const std::string text = pdfText(folder.path("table.pdf"));
    const std::vector<std::string> pages = split(text, '\f');
    ASSERT_EQ(report.pageCount(), 3);
    for (std::size_t page = 0; page < 3; ++page) {
        EXPECT_THAT(pages.at(page), HasSubstr("Name Length"));
        EXPECT_THAT(pages.at(page), HasSubstr("Knife <b>7</b>"));
        EXPECT_THAT(pages.at(page), HasSubstr("page " + std::to_string(page + 1) + " of 3"));
    }
    for (const QStringList& row : rows) {
        EXPECT_THAT(text, HasSubstr(row.join(u' ').toStdString()));
    }
}

TEST(Report, AHeadingTurnsThePageWithItsChart) {
    ui::Report report("Report", {});
    report.addDrawing(800, [](QPainter&, const QRectF&) {});
    report.addHeading("Response");
    report.addChart({.x = {"Frequency", "Hz"}, .y = {"Gain", "dB"}}, 300);
    const TemporaryFolder folder;
    ASSERT_TRUE(report.savePdf(folder.path("chart.pdf")));

    const std::vector<std::string> pages = split(pdfText(folder.path("chart.pdf")), '\f');
    EXPECT_THAT(pages.at(0), Not(HasSubstr("Response")));
    EXPECT_THAT(pages.at(1), testing::AllOf(HasSubstr("Response"), HasSubstr("Frequency [Hz]")));
}

TEST(Report, AFolderThatIsMissingIsNamed) {
    const TemporaryFolder folder;
    const Result<> saved = ui::Report("Report", {}).savePdf(folder.path("missing/report.pdf"));
    ASSERT_FALSE(saved);
    EXPECT_THAT(saved.error().message, HasSubstr("missing/report.pdf"));
}

}  // namespace
}  // namespace servodesk::test
