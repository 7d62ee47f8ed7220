// Names from users, files and drives stay text: in the window, and in what goes to a spreadsheet.
#include <set>

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QGroupBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPointer>
#include <QRegularExpression>
#include <QTabBar>
#include <QTextDocument>
#include <QToolButton>

#include <gmock/gmock.h>

#include "app/cams/files/point_files.h"
#include "app/files/csv.h"
#include "app/files/file_io.h"
#include "app/files/spreadsheet_text.h"
#include "app/scope/capture_file.h"
#include "protocols/base/text.h"
#include "tests/support/paths.h"
#include "tests/support/real_io.h"
#include "tests/support/signals.h"
#include "tests/ui/support/window_fixture.h"
#include "ui/qt_text.h"
#include "ui/shell/project_actions.h"

namespace servodesk::test {
namespace {

const std::string kMarkupName = "<b>x</b><img src=y>&A";
/// For files and parameters, whose names have no "/" or "=".
const std::string kPlainerMarkupName = "<b>x<img>&A";

/// Looks at all that widgets show, for those names read as markup and for Qt's own reading of numbers.
class TextAudit {
public:
    std::set<std::string> faults;
    /// The kinds of place in which a name was seen.
    std::set<std::string> places;

    void lookAtAll() {
        for (const QWidget* widget : QApplication::allWidgets()) {
            lookAt(*widget);
        }
    }

    void lookAt(const QWidget& widget) {
        owner_ = &widget;
        guessed("tool tip", widget.toolTip());
        const auto* menu = qobject_cast<const QMenu*>(&widget);
        for (const QAction* action : widget.actions()) {
            withMnemonic("menu", action->text());
            if (menu != nullptr && menu->toolTipsVisible()) {
                guessed("tool tip", action->toolTip());
            }
        }
        if (const auto* label = qobject_cast<const QLabel*>(&widget)) {
            lookAtLabel(*label);
        } else if (const auto* button = qobject_cast<const QAbstractButton*>(&widget)) {
            withMnemonic("button", button->text());
        } else if (const auto* group = qobject_cast<const QGroupBox*>(&widget)) {
            withMnemonic("group", group->title());
        } else if (const auto* tabs = qobject_cast<const QTabBar*>(&widget)) {
            for (int tab = 0; tab < tabs->count(); ++tab) {
                withMnemonic("tab", tabs->tabText(tab));
                guessed("tool tip", tabs->tabToolTip(tab));
            }
        } else if (const auto* list = qobject_cast<const QComboBox*>(&widget)) {
            lookAtItems(*list->model(), {});
        } else if (const auto* view = qobject_cast<const QAbstractItemView*>(&widget)) {
            if (view->model() != nullptr && view->isVisible() && !view->inherits("QHeaderView")) {
                lookAtItems(*view->model(), {});
            }
        }
        // These follow the system's locale, and would read "1,234" differently from one laptop to the next.
        const auto* entry = qobject_cast<const QLineEdit*>(&widget);
        if (widget.inherits("QAbstractSpinBox") || (entry != nullptr && entry->validator() != nullptr)) {
            note("number read by the locale", {}, true);
        }
    }

private:
    static bool hasName(const QString& text) { return text.contains("<b>x") || text.contains("&lt;b&gt;x"); }

    void note(const char* place, const QString& text, bool isFault) {
        places.insert(place);
        if (isFault) {
            faults.insert(Text::tr("%1 of %2 \"%3\": %4")
                              .arg(place, owner_->metaObject()->className(),
                                   owner_->objectName().toStdString(), text.toStdString()));
        }
    }

    void shown(const char* place, const QString& text, bool isRich) {
        if (hasName(text)) {
            note(place, text, text.contains(isRich ? "<b>x" : "&lt;b&gt;x") || text.contains("&amp;amp;"));
        }
    }

    /// Whether Qt takes it for markup depends on the text, so a name must never be left to that guess.
    void guessed(const char* place, const QString& text) {
        shown(place, text, Qt::mightBeRichText(text) || text.contains("<b>x"));
    }

    void withMnemonic(const char* place, const QString& text) {
        if (hasName(text)) {
            note(place, text, text.contains(">&A"));
        }
    }

    void lookAtLabel(const QLabel& label) {
        if (label.textFormat() == Qt::AutoText) {
            guessed("label", label.text());
        } else {
            shown("label", label.text(), label.textFormat() != Qt::PlainText);
        }
        if (label.buddy() != nullptr) {
            withMnemonic("label", label.text());
        }
    }

    void lookAtItems(const QAbstractItemModel& model, const QModelIndex& parent) {
        for (int column = 0; column < model.columnCount(parent); ++column) {
            guessed("item's tool tip", model.headerData(column, Qt::Horizontal, Qt::ToolTipRole).toString());
            for (int row = 0; row < model.rowCount(parent); ++row) {
                const QModelIndex index = model.index(row, column, parent);
                shown("item", index.data().toString(), false);
                guessed("item's tool tip", index.data(Qt::ToolTipRole).toString());
                if (column == 0 && model.hasChildren(index)) {
                    lookAtItems(model, index);
                }
            }
        }
    }

    const QWidget* owner_ = nullptr;
};

TEST(TextAudit, FindsWhatItLooksFor) {
    const QString name = ui::qt(kMarkupName);
    QLabel label(name);
    QToolButton button;
    button.setText(name);
    button.setToolTip("Axis\n" + name);
    TextAudit audit;
    audit.lookAt(label);
    audit.lookAt(button);
    EXPECT_EQ(audit.faults.size(), 3U);
}

class NamesInTheWindow : public WindowTest {
protected:
    std::string saved(const std::string& extension, const std::string& text) {
        const std::string path = folder_.path(kPlainerMarkupName + "." + extension);
        EXPECT_TRUE(writeFile(path, replaced(replaced(text, "@@", kPlainerMarkupName), "@", kMarkupName)));
        return path;
    }

    void lookAndDismiss() {
        advance(bench.clock, std::chrono::milliseconds(200));
        audit_.lookAtAll();
        while (QWidget* popup = QApplication::activePopupWidget()) {
            popup->close();
        }
        while (QDialog* dialog = openDialog()) {
            dialog->reject();
            processEvents();
        }
    }

    void walkTabs() {
        lookAndDismiss();
        const QList<QTabBar*> found = window.findChildren<QTabBar*>();
        for (const QPointer<QTabBar>& tabs : QList<QPointer<QTabBar>>(found.begin(), found.end())) {
            for (int tab = 0; tabs && tabs->isVisible() && tab < tabs->count(); ++tab) {
                tabs->setCurrentIndex(tab);
                lookAndDismiss();
            }
        }
    }

    void walkWorkspaces() {
        for (QAction* action : window.findChildren<QAction*>(Qt::FindDirectChildrenOnly)) {
            if (action->property("workspace").isValid() && action->isEnabled() && action->isVisible()) {
                action->trigger();
                walkTabs();
            }
        }
    }

    void walkDialogs() {
        for (const char* name :
             {"describeAxis", "backUp", "compareSettings", "changeConnection", "replaceDrive"}) {
            find<QAction>(window, name).trigger();
            lookAndDismiss();
        }
    }

    void expectOnlyText(const std::set<std::string>& places) {
        EXPECT_THAT(audit_.faults, testing::IsEmpty());
        EXPECT_THAT(audit_.places, testing::IsSupersetOf(places));
    }

    TemporaryFolder folder_;
    TextAudit audit_;
};

TEST_F(NamesInTheWindow, OfAProjectAndItsFilesStayText) {
    saved("map", "name,address,type,unit,kind,note\n@@,0x7000,i16,@,setting,@\n@@2,0x7001,i16,@,live,@\n");
    saved("list", "name,group,number,unit,section,description\n@@,30,1,@,@,@\n");
    saved("eds", "[DeviceInfo]\nProductName=@\n[2001]\nParameterName=@\nDataType=7\nAccessType=rw\n@\n");
    const std::string project = replaced(R"({"format": "servodesk-project", "version": 1, "axes": [
        {"name": "@1", "device": "tga:sim?map=FILE.map", "unit": {"name": "@", "perTurn": 10},
         "parameterSets": [{"name": "@", "parameters": {"format": "servodesk-parameters", "version": 1,
                                                        "family": "tga", "title": "@", "values": {}}}]},
        {"name": "@2", "device": "tgz:sim?registers=FILE.list", "unit": {"name": "@", "perTurn": 10}},
        {"name": "@3", "device": "core:virtual?servo=0", "unit": {"name": "@", "perTurn": 10}},
        {"name": "@4", "device": "tga:sim?map=FILE.missing"}],
        "camDesigns": [{"format": "servodesk-cam", "version": 1, "name": "@", "notes": "@",
                        "master": {"unit": "@"}, "slave": {"unit": "@"},
                        "rows": [{"codeG": 132, "codeQm": 100, "codeQs": 50}]}]})",
                                         "FILE", replaced(kPlainerMarkupName, "&", "%26"));
    ASSERT_TRUE(window.projectActions().open(saved("sdproj", project)));
    ASSERT_TRUE(window.projectActions().open(folder_.path(kPlainerMarkupName + ".eds")));
    settle();
    ASSERT_EQ(window.machine().axes().size(), 5U);
    for (MachineAxis* axis : window.machine().axes()) {
        window.machine().setCurrent(axis);
        settle();
        walkDialogs();
        walkWorkspaces();
    }
    window.projectActions().openOrComplain(saved("json", "@"));
    lookAndDismiss();
    expectOnlyText({"label", "tool tip", "menu", "item", "item's tool tip"});
}

TEST_F(NamesInTheWindow, OfACaptureStayText) {
    open("tga:sim");
    const std::string& name = kMarkupName;
    const Trace ramp = sampled(1001, 1000, [](double seconds) { return seconds; });
    const std::string path = folder_.path(kPlainerMarkupName + ".sdcap");
    ASSERT_TRUE(
        saveCapture(path, {.device = name,
                           .method = name,
                           .note = name,
                           .channels = {{name, name, name, ramp, name}, {name + "2", name, name, ramp}},
                           .notes = name,
                           .trigger = name,
                           .settings = {{name, name, name, name, name}}}));
    ASSERT_TRUE(window.projectActions().open(path));
    ASSERT_TRUE(spinUntil([this] {
        lookAndDismiss();
        return audit_.places.contains("item");
    }));
    click(window, "scopeAnalysis");
    walkTabs();
    for (const char* button : {"scopeMath", "scopeScales", "scopeExport"}) {
        click(window, button);
        lookAndDismiss();
    }
    expectOnlyText({"label", "tool tip", "item", "item's tool tip"});
}

/// As a spreadsheet would find them that parts cells at any separator and heeds no quotes.
std::vector<std::string> formulasIn(const std::string& csv) {
    std::vector<std::string> formulas;
    for (const QString& cell : ui::qt(csv).remove(u'"').split(QRegularExpression("[,;\t\n]"))) {
        bool isNumber = false;
        cell.toDouble(&isNumber);
        if (!cell.isEmpty() && !isNumber && QString("=+-@").contains(cell.front())) {
            formulas.push_back(cell.toStdString());
        }
    }
    return formulas;
}

TEST(NamesInASpreadsheet, AreNoFormulasWhateverItsSeparatorAndComeBack) {
    for (const char separator : {',', ';'}) {
        for (const std::string name :
             {"=1+1", "+A1", "-A1", "@SUM(A1)", "'=1", "a;=1+1", "a,@b", "a\n-b", "a\t+b", "a;'=1", "a;\"=1",
              "-1,=2", "a, -b", "1,-2", "-12.5", "it's"}) {
            CsvWriter csv(separator);
            csv.row({"id", "name"}).number(-1).text(name).endRow();
            EXPECT_THAT(formulasIn(csv.content()), testing::IsEmpty()) << name;
            EXPECT_THAT(parseCsv(csv.content(), {"name"})->rows.at(0).cells,
                        testing::ElementsAre("-1", name));
        }
    }
    EXPECT_EQ(CsvWriter().text("-12.5").text("a, -b").content(), "-12.5,\"a, -b\"");
    EXPECT_EQ(clipboardCell(" =A1\t=B1"), "'=A1 =B1");
    EXPECT_EQ(clipboardCell("-12.5"), "-12.5");
}

TEST(NamesInASpreadsheet, NorAreTheyInAPointTablesComments) {
    cams::CamDesign design;
    design.master.unit = "mm;=1+1,@A1";
    const TemporaryFolder folder;
    ASSERT_TRUE(cams::savePointTable(folder.path("points.csv"), {.elements = {-1, 0}}, design));
    const std::string csv = readFile(folder.path("points.csv"), kMebibyte).value();
    EXPECT_THAT(csv, testing::HasSubstr("=1+1"));
    EXPECT_THAT(formulasIn(csv), testing::IsEmpty());
}

}  // namespace
}  // namespace servodesk::test
