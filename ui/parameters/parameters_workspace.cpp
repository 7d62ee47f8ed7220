#include "ui/parameters/parameters_workspace.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QPushButton>
#include <QSplitter>
#include <QToolButton>

#include "ui/backup/backup_parts.h"
#include "ui/fields/controls.h"
#include "ui/parameters/group_tree.h"
#include "ui/parameters/panels/axes_panel.h"
#include "ui/parameters/panels/description_bar.h"
#include "ui/parameters/panels/sources_dialog.h"
#include "ui/parameters/panels/storage_bar.h"
#include "ui/parameters/parameter_details.h"
#include "ui/parameters/parameter_table.h"
#include "ui/qt_text.h"
#include "ui/shell/actions.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/tables.h"

namespace servodesk::ui {
namespace {

constexpr int kGroupTreeWidth = 150;
constexpr int kAxesPanelWidth = 236;

QToolButton* makeToggle(const char* name, const QString& iconName, const QString& text) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setCheckable(true);
    button->setText(text);
    button->setToolTip(text);
    if (!iconName.isEmpty()) {
        button->setIcon(icon(iconName));
    }
    return button;
}

}  // namespace

ParametersWorkspace::ParametersWorkspace(MachineAxis& axis, QWidget* parent)
    : ParametersWorkspace(axis, std::nullopt, parent) {}

ParametersWorkspace::ParametersWorkspace(MachineAxis& axis, std::optional<Actions> actions, QWidget* parent)
    : QWidget(parent),
      axis_(axis),
      isWhole_(actions.has_value()),
      model_(new ParameterModel(axis, this)),
      table_(new ParameterTable(*model_, isWhole_ && axis.isDrive())),
      groups_(new GroupTree),
      search_(makeSearchField(tr("Search by name, index or text"))),
      changed_(new DeliberateCombo),
      onlyDifferences_(new QCheckBox(tr("Only differences"))),
      count_(plainLabel({}, Look::Muted)),
      comparisonName_(plainLabel({}, Look::Muted)),
      details_(new ParameterDetails(*table_, [this] { showSources(); })),
      survey_(std::make_unique<SettingsSurvey>(*axis.device())) {
    setObjectName("parametersWorkspace");
    QBoxLayout* controls = makeFilters();
    if (axis.device()->acceptsMoreParameters()) {
        addRegisterControls(*controls);
    } else {
        controls->addStretch();
    }
    if (actions) {
        addActionButtons(*controls, *actions);
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(kGap, kGap, kGap, kGap / 2);
    column->setSpacing(kGap - 2);
    if (axis.isDescription()) {
        column->addWidget(new DescriptionBar(*axis.device(), [this] { showSources(); }));
    }
    column->addLayout(controls);
    column->addWidget(makePanes(), 1);
    column->addLayout(makeFooter(actions));

    const auto relist = [this] {
        groups_->list(model_->rows());
        applyFilter();
        refresh();
    };
    connect(model_, &QAbstractItemModel::modelReset, this, [this] { showCount(); });
    subscriptions_ = {axis.changed.connect([this] { refresh(); }), model_->relisted.connect(relist),
                      ParameterMemory::instance().changed.connect([this] { refresh(); }),
                      survey_->changed.connect([this] { showCount(); })};
    relist();
}

ParametersWorkspace::~ParametersWorkspace() {
    // The model is the oldest child, and would go before the views that use it.
    subscriptions_.clear();
    delete details_;
    delete table_;
}

QBoxLayout* ParametersWorkspace::makeFilters() {
    search_->setObjectName("parameterSearch");
    search_->setMinimumWidth(26 * kGap);
    search_->setClearButtonEnabled(true);
    search_->installEventFilter(this);
    setFocusProxy(search_);
    addAction(makeAction(this, {"findParameter", tr("Search"), {}, QKeySequence::Find}, [this] {
        search_->setFocus();
        search_->selectAll();
    }));
    table_->typedAhead = [this](const QString& letters) {
        search_->setFocus();
        search_->setText(letters);
    };
    connect(search_, &QLineEdit::textChanged, this, [this] {
        // A search that began in one group would seem to find nothing in the others.
        if (model_->filter().words.isEmpty()) {
            groups_->chooseAll();
        }
        applyFilter();
    });
    connect(groups_, &QTreeWidget::currentItemChanged, this, [this] { applyFilter(); });

    changed_->setObjectName("onlyChanged");
    changed_->setAccessibleName(tr("Only changed"));
    changed_->addItems({tr("All values"), tr("Changed from default"),
                        axis_.isDrive() ? tr("Changed since connecting") : tr("Changed since opening")});
    if (axis_.isDrive()) {
        changed_->addItem(tr("Not saved to EEPROM"));
    }
    connect(changed_, &QComboBox::activated, this, [this] {
        applyFilter();
        const ParameterModel::Changed wanted = model_->filter().changed;
        if (wanted == ParameterModel::Changed::FromDefault) {
            survey_->start([](const Parameter& setting) { return setting.defaultValue.has_value(); });
        } else if (wanted == ParameterModel::Changed::SinceConnecting) {
            survey_->start(
                [this](const Parameter& setting) { return axis_.settingsAsFound().contains(setting.name); });
        } else {
            survey_->stop();
        }
    });
    onlyDifferences_->setObjectName("onlyDifferences");
    onlyDifferences_->setToolTip(tr("Only what differs from the File column or from EEPROM"));
    connect(onlyDifferences_, &QCheckBox::toggled, this, [this] { applyFilter(); });
    QToolButton* hex = makeToggle("showHex", {}, tr("Hex"));
    hex->setToolTip(tr("Show whole numbers in hex"));
    connect(hex, &QToolButton::toggled, this, [this](bool isOn) { model_->setPrefersHex(isOn); });
    needSettings_ = {changed_};

    auto* row = new QHBoxLayout;
    row->setSpacing(kGap - 2);
    if (isWhole_) {
        showGroups_ = makeToggle("showGroups", "pane-left", tr("Show the groups"));
        connect(showGroups_, &QToolButton::clicked, this,
                [](bool isOn) { ParameterMemory::instance().setShown(ParameterMemory::Pane::Groups, isOn); });
        row->addWidget(showGroups_);
    }
    row->addWidget(search_, 1);
    row->addWidget(changed_);
    row->addWidget(onlyDifferences_);
    row->addWidget(hex);
    offerUnlessDescription(onlyDifferences_);
    return row;
}

void ParametersWorkspace::offerUnlessDescription(QWidget* control) {
    if (axis_.isDescription()) {
        control->hide();
    } else {
        needSettings_.push_back(control);
    }
}

void ParametersWorkspace::addRegisterControls(QBoxLayout& row) {
    auto* name = new QLineEdit;
    name->setObjectName("registerName");
    name->setAccessibleName(tr("Register to add"));
    name->setPlaceholderText(tr("Any register, such as Servo[0].Position or Data.i32[16]"));
    auto* add = new QPushButton(icon("add"), tr("Add"));
    add->setObjectName("addRegister");
    row.addWidget(name, 2);
    row.addWidget(add);
    connect(name, &QLineEdit::returnPressed, add, &QPushButton::click);
    connect(add, &QPushButton::clicked, this, [this, name] {
        const Result<ParameterRef> added = axis_.device()->addParameter(name->text().trimmed().toStdString());
        setLook(name, added ? Look::Plain : Look::Error);
        if (!added) {
            details_->showRefusal(reasonOf(added));
            return;
        }
        name->clear();
        search_->clear();
        groups_->chooseAll();
        applyFilter();
        table_->showParameter((*added)->name);
    });
}

void ParametersWorkspace::addActionButtons(QBoxLayout& row, const Actions& actions) {
    const auto add = [&](const char* name, const QString& text, QAction* action) {
        needSettings_.push_back(makeActionButton(name, text, action));
        row.addWidget(needSettings_.back());
    };
    if (!axis_.isDescription()) {
        add("backUpParameters", axis_.isDrive() ? tr("Back up…") : tr("Save…"), actions.backUp);
        add("compareParameters", tr("Compare…"), actions.compare);
        add("restoreParameters", axis_.isDrive() ? tr("Restore…") : tr("Load…"), actions.restore);
    }
    if (axis_.isDrive()) {
        add("replaceDriveButton", tr("Replace…"), actions.replace);
    }
    auto* sources = new QPushButton(tr("Dictionary…"));
    sources->setObjectName("showDictionary");
    sources->setToolTip(tr("The files behind this list, their warnings, and export"));
    connect(sources, &QPushButton::clicked, this, [this] { showSources(); });
    row.addWidget(sources);
    if (axis_.isDrive()) {
        showAxes_ = makeToggle("showAxes", "pane-right", tr("Show the axes and the watch list"));
        connect(showAxes_, &QToolButton::clicked, this,
                [](bool isOn) { ParameterMemory::instance().setShown(ParameterMemory::Pane::Axes, isOn); });
        row.addWidget(showAxes_);
    }
}

QWidget* ParametersWorkspace::makePanes() {
    auto* panes = new QSplitter;
    panes->setChildrenCollapsible(false);
    panes->setHandleWidth(kGap - 2);
    panes->addWidget(groups_);
    panes->addWidget(table_);
    if (showAxes_ != nullptr) {
        axes_ = new AxesPanel(axis_, tr("Right-click a row to put it on the watch list."));
        panes->addWidget(axes_);
    }
    panes->setStretchFactor(1, 1);
    panes->setSizes({kGroupTreeWidth, 1, kAxesPanelWidth});
    return panes;
}

QLayout* ParametersWorkspace::makeFooter(const std::optional<Actions>& actions) {
    count_->setObjectName("parameterCount");
    comparisonName_->setObjectName("comparisonName");
    comparisonName_->setMaximumWidth(32 * kGap);
    auto* compare = new LinkButton(tr("Show a file beside it…"));
    compare->setObjectName("compareWithFile");
    connect(compare, &LinkButton::clicked, this, [this] { chooseComparison(); });
    auto* status = new QHBoxLayout;
    status->setSpacing(kGap + kGap / 2);
    status->addWidget(count_);
    status->addWidget(comparisonName_);
    status->addWidget(compare);
    offerUnlessDescription(compare);
    if (actions && axis_.isDrive()) {
        needSettings_.push_back(new StorageBar(*axis_.device(), actions->store));
        status->addWidget(needSettings_.back(), 1);
    }
    status->addStretch();

    auto* footer = new QVBoxLayout;
    footer->setSpacing(0);
    footer->addWidget(details_);
    footer->addLayout(status);
    return footer;
}

bool ParametersWorkspace::eventFilter(QObject* /*watched*/, QEvent* event) {
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key != Qt::Key_Down && key != Qt::Key_Return && key != Qt::Key_Enter) {
        return false;
    }
    const int first = model_->rowAt(0) != nullptr ? 0 : 1;
    table_->setCurrentIndex(table_->valueCellOf(model_->index(first, ParameterModel::Label)));
    table_->setFocus();
    return true;
}

void ParametersWorkspace::applyFilter() {
    ParameterModel::Filter filter{.words = search_->text(),
                                  .changed = static_cast<ParameterModel::Changed>(changed_->currentIndex()),
                                  .onlyDifferences = onlyDifferences_->isChecked()};
    groups_->narrow(filter);
    model_->setFilter(std::move(filter));
    table_->scrollToTop();
}

void ParametersWorkspace::refresh() {
    for (QWidget* widget : needSettings_) {
        widget->setVisible(model_->hasSettings());
    }
    const ParameterMemory& memory = ParameterMemory::instance();
    const bool showsGroups = isWhole_ && memory.isShown(ParameterMemory::Pane::Groups);
    // A group that is out of sight must not go on hiding the others.
    if (!showsGroups && groups_->currentItem() != groups_->topLevelItem(0)) {
        groups_->chooseAll();
        applyFilter();
    }
    groups_->setVisible(showsGroups);
    if (showGroups_ != nullptr) {
        showGroups_->setChecked(showsGroups);
    }
    if (axes_ != nullptr) {
        showAxes_->setChecked(memory.isShown(ParameterMemory::Pane::Axes));
        axes_->setVisible(showAxes_->isChecked());
    }
    const std::optional<NamedParameterSet>& comparison = axis_.comparison();
    if (comparison) {
        const QString text =
            comparison->parameters.simulated ? tr("File: %1 (from a simulator)") : tr("File: %1");
        comparisonName_->setText(text.arg(qt(comparison->name)));
    }
    comparisonName_->setVisible(comparison.has_value());
}

void ParametersWorkspace::showCount() {
    const std::size_t all = model_->rows().rows().size();
    QString text = model_->shownCount() == all ? tr("%1 rows").arg(all)
                                               : tr("%1 of %2 rows").arg(model_->shownCount()).arg(all);
    if (survey_->remaining() > 0) {
        text += ", " + tr("%1 settings still to read…").arg(survey_->remaining());
    } else if (survey_->unread() > 0) {
        text += ", " + tr("without %1 settings that could not be read").arg(survey_->unread());
    }
    count_->setText(text);
}

void ParametersWorkspace::chooseComparison() {
    askForParameterFile(
        this, tr("Compare with a parameter file"),
        [this](const ParameterSet& set, const QString& name) { axis_.compareWith(name.toStdString(), set); });
}

void ParametersWorkspace::showSources() {
    showDialog(new SourcesDialog(axis_, this));
}

}  // namespace servodesk::ui
