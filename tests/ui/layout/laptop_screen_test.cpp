// Every page that --screenshot visits must fit a laptop's screen, in every language.
#include <filesystem>
#include <set>

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QTabBar>

#include <gmock/gmock.h>

#include "tests/support/messages.h"
#include "tests/support/paths.h"
#include "tests/ui/support/window_fixture.h"
#include "ui/language/language.h"
#include "ui/shell/screenshots.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using Flaws = std::set<std::string>;

constexpr QSize kLaptopScreen{1366, 768};
/// A button's padding may give this much before its text is touched.
constexpr int kSparePadding = 6;

QString captionOf(const QWidget& widget) {
    if (const auto* tabs = qobject_cast<const QTabBar*>(&widget)) {
        return tabs->tabText(0);
    }
    if (const auto* box = qobject_cast<const QComboBox*>(&widget)) {
        return box->currentText();
    }
    const bool hasCaption = widget.inherits("QLabel") || widget.inherits("QAbstractButton");
    return hasCaption ? widget.property("text").toString() : QString();
}

/// The pixels that it lacks for its own text.
int shortfallOf(const QWidget& widget) {
    if (const auto* box = qobject_cast<const QComboBox*>(&widget)) {
        constexpr int kArrowAndPadding = 28;
        return box->fontMetrics().horizontalAdvance(box->currentText()) + kArrowAndPadding - box->width();
    }
    const auto* label = qobject_cast<const QLabel*>(&widget);
    if (label == nullptr) {
        return widget.sizeHint().width() - kSparePadding - widget.width();
    }
    return label->wordWrap() ? label->heightForWidth(label->width()) - label->height()
                             : label->QLabel::sizeHint().width() - label->width();
}

/// The pixels that its parents cut off. What scrolls up and down is within reach.
int overhangOf(const QWidget& widget) {
    bool scrolls = false;
    int most = 0;
    for (const QWidget* inner = &widget; !inner->isWindow(); inner = inner->parentWidget()) {
        const QWidget* outer = inner->parentWidget();
        if (outer->parent() != nullptr && outer->parent()->inherits("QAbstractItemView")) {
            break;
        }
        scrolls = scrolls || qobject_cast<const QScrollArea*>(outer->parent()) != nullptr;
        const QRect place(widget.mapTo(outer, QPoint()), widget.size());
        most = std::max({most, place.right() - outer->rect().right(),
                         scrolls ? 0 : place.bottom() - outer->rect().bottom()});
    }
    return most;
}

Flaws clippedHeadingsOf(const QHeaderView& header) {
    Flaws flaws;
    for (int section = 0; header.orientation() == Qt::Horizontal && section < header.count(); ++section) {
        const QString heading = header.model()->headerData(section, Qt::Horizontal).toString();
        const int pixels =
            header.fontMetrics().size(0, heading).width() + kSparePadding - header.sectionSize(section);
        // A heading of several lines wraps them itself.
        if (pixels > 0 && !header.isSectionHidden(section) && !heading.isEmpty() &&
            !heading.contains(u'\n')) {
            flaws.insert(
                QString("the heading \"%1\" lacks %2 pixels").arg(heading).arg(pixels).toStdString());
        }
    }
    return flaws;
}

Flaws flawsOf(const QWidget& window) {
    Flaws flaws;
    if (const QSize least = window.minimumSizeHint().expandedTo(window.size());
        least.expandedTo(kLaptopScreen) != kLaptopScreen) {
        flaws.insert(QString("the window takes %1x%2").arg(least.width()).arg(least.height()).toStdString());
    }
    for (const QWidget* widget : window.findChildren<QWidget*>()) {
        if (!widget->isVisible() || widget->window() != &window) {
            continue;
        }
        if (widget->objectName() == "qt_toolbar_ext_button") {
            flaws.insert("a toolbar hides some of its buttons");
        }
        if (const auto* header = qobject_cast<const QHeaderView*>(widget)) {
            flaws.merge(clippedHeadingsOf(*header));
        }
        const QString caption = captionOf(*widget);
        if (const int pixels = caption.isEmpty() ? 0 : std::max(shortfallOf(*widget), overhangOf(*widget));
            pixels > 0) {
            flaws.insert(QString("\"%1\" (%2) lacks %3 pixels")
                             .arg(caption, widget->objectName())
                             .arg(pixels)
                             .toStdString());
        }
    }
    return flaws;
}

Flaws flawsOnScreen() {
    Flaws flaws;
    for (const QWidget* window : QApplication::topLevelWidgets()) {
        if (window->isVisible()) {
            flaws.merge(flawsOf(*window));
        }
    }
    return flaws;
}

TEST(ClippedText, IsFoundInALabelAButtonAndAWindowThatIsTooLarge) {
    QWidget window;
    window.resize(300, 100);
    QLabel label("Following error", &window);
    QPushButton button("Take control", &window);
    window.show();
    EXPECT_THAT(flawsOf(window), testing::IsEmpty());
    label.resize(30, 20);
    button.move(280, 0);
    window.setMinimumHeight(800);
    EXPECT_THAT(flawsOf(window),
                testing::ElementsAre(testing::HasSubstr("Following error"),
                                     testing::HasSubstr("Take control"), "the window takes 300x800"));
}

/// A base, since the language and the theme's font must be there before the window.
class InLanguage : public testing::WithParamInterface<const char*> {
protected:
    InLanguage() { ui::applyTheme(ui::Theme::Light); }

    const ui::Language language{GetParam()};
};

class LaptopScreen : public InLanguage, public WindowTest {};
// English first: where both share a process, the dictionaries stay in the language that first read them.
INSTANTIATE_TEST_SUITE_P(Languages, LaptopScreen, testing::Values("en", "cs"));

TEST_P(LaptopScreen, HoldsEveryPageWithNothingClipped) {
    ASSERT_EQ(messageOf(language.outcome()), "");
    const TemporaryFolder temporary;
    const std::string folder =
        (pictureFolder().isEmpty() ? temporary.path() : pictureFolder().toStdString()) + "/" + GetParam();
    std::filesystem::remove_all(folder);
    Task<Result<>> tour = ui::saveScreenshots(window, bench.clock, {}, folder);
    std::set<std::string> pages;
    Flaws told;
    const Nanoseconds end = bench.clock.now() + 5min;
    while (!tour.isDone() && bench.clock.now() < end) {
        // A picture is saved once its page has settled, and the next page follows at once.
        const Flaws flaws = flawsOnScreen();
        advance(bench.clock, 200ms);
        for (const auto& picture : std::filesystem::directory_iterator(folder)) {
            const std::string page = picture.path().stem();
            for (const std::string& flaw : pages.insert(page).second ? flaws : Flaws()) {
                EXPECT_FALSE(told.insert(flaw).second) << page << ": " << flaw;
            }
        }
    }
    ASSERT_TRUE(tour.isDone());
    EXPECT_EQ(messageOf(tour.result()), "");
    EXPECT_GT(pages.size(), 50U);
}

}  // namespace
}  // namespace servodesk::test
