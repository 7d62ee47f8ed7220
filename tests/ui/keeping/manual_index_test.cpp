#include <gtest/gtest.h>

#include "ui/manual/manual_pages.h"

namespace servodesk::test {
namespace {

TEST(ManualIndex, ListsEveryPage) {
    const QString index = ui::manual::textOf(ui::manual::kFrontPage).value().section("\n## Manual\n", 1);
    for (const QString& page : ui::manual::pages().mid(1)) {
        EXPECT_TRUE(index.contains("(" + page + ")")) << page.toStdString();
    }
}

TEST(ManualIndex, TheViewerHasTheJobsBeforeTheReference) {
    const QStringList pages = ui::manual::pages();
    EXPECT_EQ(pages.value(1), "docs/window.md");
    EXPECT_GT(pages.indexOf("docs/architecture.md"), pages.indexOf("docs/tuning.md"));
}

}  // namespace
}  // namespace servodesk::test
