#include <QActionGroup>
#include <QDir>
#include <QListWidget>
#include <QScrollBar>
#include <QTest>
#include <QTextBlock>
#include <QTextTable>

#include "tests/support/real_io.h"
#include "tests/ui/keeping/user_window.h"
#include "ui/manual/manual_pages.h"
#include "ui/manual/page_view.h"
#include "ui/shell/instrument_dock.h"
#include "ui/widgets/stop_button.h"

namespace servodesk::test {
namespace {

namespace manual = ui::manual;

bool isInManual(const QString& place) {
    if (!place.contains(u'#')) {
        return QFileInfo(manual::resourceOf(place)).isFile();
    }
    QTextDocument document;
    return manual::load(place.section(u'#', 0, 0), document) &&
           manual::positionOf(place.section(u'#', 1), document) >= 0;
}

std::vector<QTextFragment> fragmentsOf(const QTextDocument& document) {
    std::vector<QTextFragment> fragments;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        for (auto part = block.begin(); !part.atEnd(); ++part) {
            fragments.push_back(part.fragment());
        }
    }
    return fragments;
}

ui::ManualPageView& pageView(UserWindow& user) {
    return find<ui::ManualPageView>(user.window, "manualPage");
}

void pressHelpKey(UserWindow& user, QWidget& focused) {
    focused.activateWindow();
    ASSERT_TRUE(spinUntil([&focused] { return QApplication::activeWindow() == focused.window(); }));
    focused.setFocus();
    pressKey(focused, Qt::Key_F1);
    user.settle();
}

TEST(Manual, EveryLinkAnchorAndPictureExists) {
    ASSERT_EQ(manual::pages().size(),
              1 + QDir(QString::fromStdString(sourcePath("docs")), "*.md").entryList().size());
    ASSERT_TRUE(isInManual("docs/window.md#observe-control-and-stop"));
    ASSERT_FALSE(isInManual("docs/window.md#no-such-heading"));
    ASSERT_FALSE(isInManual("docs/no-such-page.md"));
    int links = 0;
    for (const QString& page : manual::pages()) {
        QTextDocument document;
        ASSERT_TRUE(manual::load(page, document));
        for (const QTextFragment& fragment : fragmentsOf(document)) {
            const QTextCharFormat format = fragment.charFormat();
            for (const QString& link : {format.anchorHref(), format.toImageFormat().name()}) {
                if (!link.isEmpty() && !manual::isOnTheWeb(link)) {
                    ++links;
                    EXPECT_TRUE(isInManual(manual::resolve(page, link)))
                        << page.toStdString() << " links to " << link.toStdString();
                }
            }
        }
    }
    EXPECT_GT(links, 100);
}

TEST(Manual, EveryWorkspaceAndMenuEntryHasItsPage) {
    const TemporaryFolder home;
    UserWindow user(home.path());
    QStringList topics{"start", "oscilloscope", "traffic", "journal"};
    for (const QAction* action : find<QAction>(user.window, "showSetup").actionGroup()->actions()) {
        topics << action->data().toString();
    }
    for (const QString& topic : topics) {
        EXPECT_TRUE(isInManual(manual::placeOfTopic(topic))) << topic.toStdString();
    }
    for (const char* entry : {"helpScope", "helpWindow", "helpHardware", "helpManual"}) {
        user.pick(entry);
        EXPECT_TRUE(isInManual(pageView(user).page())) << entry;
    }
}

TEST(Manual, F1OpensThePageOfWhatIsInUse) {
    const TemporaryFolder home;
    UserWindow user(home.path());
    pressHelpKey(user, user.window);
    EXPECT_EQ(pageView(user).page(), "README.md");
    savePicture(*pageView(user).window(), "manual-front");
    EXPECT_TRUE(std::ranges::any_of(fragmentsOf(*pageView(user).document()), [&user](
                                                                                 const QTextFragment& part) {
        const double width = part.charFormat().toImageFormat().width();
        return width > 500 && width < pageView(user).viewport()->width();
    })) << "its picture, fitted to the page";
    user.open("tga:sim");
    pressHelpKey(user, user.window);
    EXPECT_EQ(pageView(user).page(), "docs/setup.md");
    pressHelpKey(user, find(user.window.instruments(), "scopeView"));
    EXPECT_EQ(pageView(user).page(), "docs/oscilloscope.md");
    user.pick("showCams");
    pressHelpKey(user, user.window);
    EXPECT_EQ(pageView(user).page(), "docs/cams.md");
    user.pick("toggleScope");
    user.window.instruments().setFloating(true);
    pressHelpKey(user, find(user.window.instruments(), "scopeView"));
    EXPECT_EQ(pageView(user).page(), "docs/oscilloscope.md");
}

TEST(Manual, AClickedLinkLeadsToItsHeadingAndBackReturns) {
    const TemporaryFolder home;
    UserWindow user(home.path());
    user.pick("helpWindow");
    ui::ManualPageView& view = pageView(user);
    EXPECT_NE(qobject_cast<QTextTable*>(view.document()->rootFrame()->childFrames().value(0)), nullptr);
    savePicture(*view.window(), "manual-light");
    const std::vector<QTextFragment> fragments = fragmentsOf(*view.document());
    const auto link = std::ranges::find_if(fragments, [](const QTextFragment& fragment) {
        return fragment.charFormat().anchorHref() == "parameters.md#browsing-an-eds-a-dcf-or-an-esi";
    });
    ASSERT_NE(link, fragments.end());
    QTextCursor cursor(view.document());
    cursor.setPosition(link->position() + 1);
    view.setTextCursor(cursor);
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.cursorRect(cursor).center());
    user.settle();

    ASSERT_EQ(view.page(), "docs/parameters.md");
    cursor = view.document()->find("Browsing an EDS, a DCF or an ESI");
    EXPECT_GT(view.verticalScrollBar()->value(), 0);
    EXPECT_TRUE(view.viewport()->rect().contains(view.cursorRect(cursor).center()));
    click(*view.window(), "manualBack");
    EXPECT_EQ(view.page(), "docs/window.md");

    enter(find(*view.window(), "manualSearch"), "hysteresis");
    EXPECT_EQ(view.textCursor().selectedText().toLower(), "hysteresis");
    EXPECT_TRUE(find<QListWidget>(*view.window(), "manualPages").item(0)->isHidden());
}

TEST(Manual, FollowsTheThemeAndStops) {
    const TemporaryFolder home;
    UserWindow user(home.path());
    user.open("tga:sim");
    user.pick("takeControl");
    user.pick("helpScope");
    ui::ManualPageView& view = pageView(user);
    user.pick("darkTheme");
    for (const QTextFragment& fragment : fragmentsOf(*view.document())) {
        EXPECT_TRUE(!fragment.charFormat().isAnchor() ||
                    fragment.charFormat().foreground().color() == ui::colors().accent);
    }
    savePicture(*view.window(), "manual-dark");
    user.pick("darkTheme");

    pressKey(view, Qt::Key_F12);
    user.settle();
    EXPECT_TRUE(user.axis().controls()->status().stopLatched);
    user.pick("releaseStop");
    ASSERT_FALSE(user.axis().controls()->status().stopLatched);
    for (QWidget* child : view.window()->findChildren<QWidget*>()) {
        if (dynamic_cast<ui::StopButton*>(child) != nullptr) {
            click(*child);
        }
    }
    user.settle();
    EXPECT_TRUE(user.axis().controls()->status().stopLatched);
}

}  // namespace
}  // namespace servodesk::test
