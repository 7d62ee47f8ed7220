#include "ui/cams/wizards/wizard_dialog.h"

#include <QDialog>
#include <QDialogButtonBox>

#include "app/cams/design_review.h"
#include "protocols/base/text.h"
#include "ui/cams/plots/cam_plots.h"
#include "ui/cams/plots/design_diagram.h"
#include "ui/motion/buttons.h"
#include "ui/motion/number_entry.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {
namespace {

constexpr int kWizardEntryDigits = 21;
constexpr int kWizardFormWidth = 330;
constexpr std::size_t kMostWizardFindings = 2;

class WizardDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(WizardDialog)

public:
    WizardDialog(cams::WizardKind kind, QWidget* parent, cams::CamDesign current,
                 std::function<void(cams::CamDesign)> done);

    void accept() override;

private:
    QString unitOf(cams::WizardField::Unit unit) const;
    QWidget* makeField(const cams::WizardField& field, double value);
    Result<cams::WizardResult> run() const;
    void refresh();

    const cams::Wizard wizard_;
    const cams::CamDesign current_;
    const std::function<void(cams::CamDesign)> done_;
    /// In the order of the fields, so that the first error is the topmost.
    std::vector<std::pair<std::string, NumberEntry*>> entries_;
    std::map<std::string, QComboBox*> choices_;
    CamPlots* plots_ = new CamPlots;
    Remark* summary_ = new Remark;
    Remark* problem_ = new Remark;
    QPushButton* confirm_ = nullptr;
};

WizardDialog::WizardDialog(cams::WizardKind kind, QWidget* parent, cams::CamDesign current,
                           std::function<void(cams::CamDesign)> done)
    : QDialog(parent), wizard_(cams::wizardOf(kind)), current_(std::move(current)), done_(std::move(done)) {
    setObjectName("camWizard");
    setWindowTitle(qt(wizard_.label));
    plots_->setObjectName("wizardPreview");
    plots_->setFocusPolicy(Qt::ClickFocus);
    summary_->setObjectName("summary");
    problem_->setObjectName("problem");

    auto* form = new Card(tr("Machine"));
    form->setFixedWidth(kWizardFormWidth);
    const cams::WizardValues values = wizard_.initialValues(current_);
    for (const cams::WizardField& field : wizard_.fields) {
        form->add(makeField(field, values.at(field.key)));
    }
    auto* preview = new Card(tr("Preview"));
    preview->add(plots_, 1);
    preview->add(summary_);
    preview->add(problem_);

    auto* buttons = new QDialogButtonBox(this);
    buttons->addButton(tr("Cancel"), QDialogButtonBox::RejectRole)->setObjectName("cancel");
    confirm_ = buttons->addButton(QString(), QDialogButtonBox::AcceptRole);
    describeButton(confirm_,
                   {"confirm", tr("Create the cam"), {}, tr("All of it can be edited afterwards.")});
    confirm_->setDefault(true);
    setLook(confirm_, Look::Primary);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    QHBoxLayout* cards = rowOf({form});
    cards->addWidget(preview, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(2 * kGap, 2 * kGap, 2 * kGap, 2 * kGap);
    column->setSpacing(kGap);
    column->addWidget(plainLabel(qt(wizard_.label), Look::Title));
    column->addWidget(plainLabel(qt(wizard_.description), Look::Muted));
    column->addLayout(cards, 1);
    column->addWidget(buttons);
    resize(1000, 620);
    refresh();
}

QString WizardDialog::unitOf(cams::WizardField::Unit unit) const {
    using enum cams::WizardField::Unit;
    const cams::CamDesign blank = wizard_.blankFrom(current_);
    switch (unit) {
        case Master: return qt(blank.master.unit);
        case Slave: return qt(blank.slave.unit);
        case SlavePerMaster: return qt(blank.slave.unit + "/" + blank.master.unit);
        case LineSpeed: return tr("%1/s").arg(qt(blank.master.unit));
        case Milliseconds: return tr("ms");
        case Percent: return "%";
        default: return {};
    }
}

QWidget* WizardDialog::makeField(const cams::WizardField& field, double value) {
    QWidget* editor = nullptr;
    if (field.choices.empty()) {
        // The wizard itself checks the range.
        auto* entry =
            new NumberEntry({field.key.c_str(), qt(field.label), unitOf(field.unit), qt(formatNumber(value)),
                             NumberEntry::Range::Any, false, qt(field.zeroMeans)});
        if (!field.zeroMeans.empty() && value == 0) {
            entry->clear();
        }
        connect(entry, &QLineEdit::textChanged, this, [this] { refresh(); });
        editor = entries_.emplace_back(field.key, entry).second;
    } else {
        auto* box = new DeliberateCombo;
        box->setObjectName(qt(field.key));
        for (const std::string& choice : field.choices) {
            box->addItem(qt(choice));
        }
        box->setCurrentIndex(static_cast<int>(value));
        connect(box, &QComboBox::currentIndexChanged, this, [this] { refresh(); });
        editor = choices_[field.key] = box;
    }
    QWidget* row = makeCaptioned(qt(field.label), editor, kWizardEntryDigits);
    row->setToolTip(plainToolTip(qt(field.help)));
    editor->setAccessibleDescription(qt(field.help));
    return row;
}

Result<cams::WizardResult> WizardDialog::run() const {
    EntryReader read;
    cams::WizardValues values;
    for (const auto& [key, entry] : entries_) {
        values[key] = read(entry);
    }
    for (const auto& [key, box] : choices_) {
        values[key] = box->currentIndex();
    }
    return read.give(values).and_then(
        [this](const cams::WizardValues& all) { return wizard_.run(all, current_); });
}

void WizardDialog::refresh() {
    const Result<cams::WizardResult> result = run();
    setObstacle(confirm_, reasonOf(result));
    if (!result) {
        plots_->setDiagram({}, tr("These numbers give no cam."));
        summary_->say({}, Look::Plain);
        problem_->say(reasonOf(result), Look::Error);
        return;
    }
    const cams::Review review = cams::reviewOf(result->design);
    plots_->setDiagram(diagramOf(result->design, review, {.showsDerivative = {true, true, false}}));
    summary_->say(qt(join(result->summary, " ")), Look::Plain);
    QStringList findings;
    for (const cams::Finding& finding :
         std::span(review.findings).first(std::min(review.findings.size(), kMostWizardFindings))) {
        findings << (finding.row > 0 ? tr("Row %1: %2").arg(finding.row).arg(qt(finding.text))
                                     : qt(finding.text));
    }
    problem_->say(findings.join('\n'), Look::Warning);
}

void WizardDialog::accept() {
    if (const Result<cams::WizardResult> result = run()) {
        QDialog::accept();
        done_(result->design);
    }
}

}  // namespace

void showCamWizard(cams::WizardKind kind, QWidget* parent, const cams::CamDesign& current,
                   std::function<void(cams::CamDesign)> done) {
    showDialog(new WizardDialog(kind, parent, current, std::move(done)));
}

}  // namespace servodesk::ui
