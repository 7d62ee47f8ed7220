#include <QPushButton>
#include <QStackedWidget>
#include <QTabBar>
#include <QTableWidget>

#include "protocols/base/text.h"
#include "ui/fields/controls.h"
#include "ui/fields/device_view.h"
#include "ui/fields/table.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/setup/map_table.h"
#include "ui/setup/pages.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {
namespace {

class AddressMapPage : public DeviceView {
    Q_DECLARE_TR_FUNCTIONS(AddressMapPage)

public:
    explicit AddressMapPage(const PageContext& context)
        : DeviceView(context.device, {}),
          published_(Dictionary::builtIn(context.device.dictionary().family())),
          draft_(context.mapDraft),
          table_(published_, [this] { noteEdit(); }) {
        auto* tables = new QStackedWidget;
        tables->addWidget(table_.widget());
        tables->addWidget(makePublishedTable());
        auto* tabs = new QTabBar;
        tabs->setObjectName("map_tabs");
        tabs->addTab(tr("Your map"));
        tabs->addTab(tr("Public addresses"));
        QWidget* tools = makeTools();
        connect(tabs, &QTabBar::currentChanged, this, [tables, tools](int index) {
            tables->setCurrentIndex(index);
            tools->setEnabled(index == 0);
        });

        status_->setObjectName("map_status");
        QVBoxLayout* column = columnOf({makeWarning()});
        column->addLayout(rowOf({tabs, nullptr, tools}));
        column->addWidget(tables, 1);
        column->addWidget(status_);
        setLayout(column);

        const std::optional<AddressMap> recovered = *draft_;
        table_.show({});
        followMapInUse();
        if (recovered) {
            table_.show(*recovered);
            noteEdit();
        }
    }

private:
    static QWidget* makeWarning() {
        auto* banner = new QFrame;
        setLook(banner, Look::Warning);
        banner->setLayout(rowOf({wrappedLabel(tr(
            "The drive accepts any address: a wrong one corrupts its RAM without an error and can move the "
            "motor. Copy each from the maker's list for your firmware."))}));
        banner->layout()->setContentsMargins(kGap, kGap / 2, kGap, kGap / 2);
        return banner;
    }

    QPushButton* makeTool(const char* name, const QString& text, std::function<void()> action) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this, std::move(action));
        return button;
    }

    QWidget* makeTools() {
        filter_->setObjectName("map_filter");
        filter_->setPlaceholderText(tr("Find"));
        setEditorSize(filter_);
        connect(filter_, &QLineEdit::textChanged, this, [this](const QString& text) { table_.filter(text); });
        QPushButton* apply = makeTool("map_apply", tr("Apply"), [this] { checkAndApply(); });
        setLook(apply, Look::Primary);
        remove_ = makeTool("map_remove", tr("Use no map"), [this] { use({}); });
        auto* tools = new QWidget;
        tools->setLayout(
            rowOf({filter_, makeTool("map_add", tr("Add row"), [this] { table_.appendBlankRow(); }),
                   makeTool("map_import", tr("Import CSV…"), [this] { askToImport(); }),
                   makeTool("map_save", tr("Save as CSV…"), [this] { askToSave([] {}); }), remove_, apply}));
        return tools;
    }

    QTableWidget* makePublishedTable() const {
        QTableWidget* table = makeTable("public_addresses", {tr("Name"), tr("Meaning"), tr("Address or code"),
                                                             tr("Type"), tr("Evidence")});
        for (const ParameterRef& parameter : published_.parameters()) {
            if (!parameter->address) {
                continue;
            }
            appendRow(table,
                      {qt(parameter->name), qt(parameter->fullLabel()), qt(formatHex(*parameter->address, 4)),
                       qt(parameter->type.name()), qt(describe(parameter->evidence))});
            for (const Choice& choice : parameter->choices) {
                if (choice.code) {
                    const QString code =
                        parameter->isBitSet
                            ? tr("bit %1").arg(*choice.code)
                            : tr("code %1").arg(qt(formatHex(static_cast<std::uint64_t>(*choice.code), 1)));
                    appendRow(table, {"    " + qt(parameter->choiceSet + "." + choice.key), qt(choice.label),
                                      code, QString(), qt(describe(choice.evidence))});
                }
            }
        }
        fitColumns(table);
        return table;
    }

    static QString csvFilter() { return tr("Address maps (*.csv)"); }
    std::string pathInUse() const { return device().address().option("map"); }

    /// A map also comes from the Dictionary dialog, or from a file that is dropped on the window.
    void followMapInUse() {
        const std::string path = pathInUse();
        if (std::exchange(followedPath_, path) == path) {
            return;
        }
        if (!path.empty() && path != savedPath_ && !unsavedEdits_) {
            load(path);
        }
        isApplied_ = !path.empty() && path == savedPath_;
    }

    void refresh() override {
        followMapInUse();
        remove_->setEnabled(!pathInUse().empty());
        const QString inUse =
            pathInUse().empty() ? tr("No map of yours is in use.") : tr("In use: %1.").arg(qt(pathInUse()));
        if (!problem_.isEmpty()) {
            status_->say(problem_, Look::Error);
        } else if (unsavedEdits_ || (!savedPath_.empty() && !isApplied_)) {
            status_->say(inUse + u' ' + tr("The table has not been applied."), Look::Warning);
        } else {
            status_->say(inUse, pathInUse().empty() ? Look::Muted : Look::Good);
        }
    }

    void noteEdit() {
        *draft_ = table_.map();
        unsavedEdits_ = device().remind(Device::Reminder::UnsavedEdits,
                                        tr("The address map has edits that are in no file.").toStdString());
        showProblem({});
    }

    void noteInFile(const std::string& path) {
        savedPath_ = path;
        isApplied_ = false;
        draft_->reset();
        unsavedEdits_.reset();
    }

    void showProblem(const QString& text) {
        problem_ = text;
        refresh();
    }

    bool passesCheck() {
        const QStringList errors = table_.check();
        showProblem(errors.isEmpty() ? QString() : tr("Mend the marked rows first: %1").arg(errors.front()));
        return errors.isEmpty();
    }

    void askToImport() {
        const auto choose = [this] {
            askOpenFile(this, tr("Import an address map"), csvFilter(),
                        [this](const std::string& path) { load(path); });
        };
        if (unsavedEdits_) {
            askConfirmation(this, tr("Drop your edits?"), tr("The table has changes that are not saved."),
                            tr("Drop them"), choose);
        } else {
            choose();
        }
    }

    void load(const std::string& path) {
        const Result<AddressMap> map = loadAddressMap(path);
        if (!map) {
            showProblem(qt(map.error().message));
            return;
        }
        filter_->clear();
        table_.show(*map);
        noteInFile(path);
        passesCheck();
    }

    void askToSave(std::function<void()> saved) {
        askSaveFile(this, tr("Save the address map"), csvFilter(),
                    savedPath_.empty() ? "address-map.csv" : qt(savedPath_),
                    [this, saved = std::move(saved)](const std::string& path) {
                        if (const Result<> written = saveAddressMap(path, table_.map()); !written) {
                            showProblem(qt(written.error().message));
                            return;
                        }
                        noteInFile(path);
                        showProblem({});
                        saved();
                    });
    }

    /// A device takes its map from a file, so that projects and scripts can name the same one.
    void checkAndApply() {
        if (!passesCheck()) {
            return;
        }
        if (unsavedEdits_ || savedPath_.empty()) {
            askToSave([this] { use(savedPath_); });
        } else {
            use(savedPath_);
        }
    }

    void use(const std::string& path) {
        const Result<> used = device().useAddressMap(path);
        if (used) {
            isApplied_ = !path.empty();
        }
        showProblem(used ? QString() : qt(used.error().message));
    }

    const Dictionary& published_;
    std::shared_ptr<std::optional<AddressMap>> draft_;
    MapTable table_;
    QLineEdit* filter_ = new QLineEdit;
    QPushButton* remove_ = nullptr;
    Remark* status_ = new Remark;
    QString problem_;
    std::string savedPath_;
    std::string followedPath_;
    Subscription unsavedEdits_;  ///< held while the table differs from its file
    bool isApplied_ = false;
};

}  // namespace

QWidget* makeAddressMapPage(const PageContext& context) {
    return new AddressMapPage(context);
}

}  // namespace servodesk::ui
