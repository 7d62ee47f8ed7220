// The oscilloscope's set-up as a project and the named channel sets keep it.
#include <QFormLayout>
#include <QJsonArray>
#include <QJsonDocument>
#include <QLineEdit>

#include "protocols/base/text.h"
#include "ui/qt_text.h"
#include "ui/scope/analysis/math_channels.h"
#include "ui/scope/panel/channel_choice.h"
#include "ui/scope/panel/channel_sets.h"
#include "ui/scope/panel/popup_menu.h"
#include "ui/scope/scope_panel.h"
#include "ui/scope/scope_view.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/form_dialog.h"

namespace servodesk::ui {
namespace {

class ChannelSetDialog : public FormDialog {
public:
    using Handler = std::function<Result<>(const QString& name)>;

    ChannelSetDialog(Handler named, QWidget* parent)
        : FormDialog(ScopePanel::tr("Save the channel set"), ScopePanel::tr("Save"), parent),
          named_(std::move(named)) {
        name_->setObjectName("channelSetName");
        name_->setMaxLength(80);
        form().addRow(ScopePanel::tr("&Name"), name_);
        name_->setFocus();
    }

private:
    Result<> apply() override {
        const QString name = name_->text().simplified();
        return name.isEmpty() ? fail(Cause::Invalid, Text::tr("The set needs a name.")) : named_(name);
    }

    Handler named_;
    QLineEdit* name_ = new QLineEdit;
};

/// A set of one device serves another if its own is not there.
void moveToDevice(ScopeSetup& setup, const ScopeSession& session, const std::string& source) {
    std::vector<SignalRef*> named;
    named.reserve(setup.channels.size() + setup.rules.size());
    for (SignalRef& channel : setup.channels) {
        named.push_back(&channel);
    }
    for (TriggerRule& rule : setup.rules) {
        if (!rule.signal.source.empty()) {
            named.push_back(&rule.signal);
        }
    }
    if (!source.empty() && std::ranges::all_of(named, [&](const SignalRef* signal) {
            return signal->source == named.front()->source && session.device(signal->source) == nullptr;
        })) {
        for (SignalRef* signal : named) {
            signal->source = source;
        }
    }
}

}  // namespace

QJsonObject ScopePanel::setupAsJson(const ScopeSetup& setup) const {
    return {{"capture", toJson(setup)},
            {"view", toJson(view_->setup())},
            {"math", toJson(math_->ownDefinitions())}};
}

Result<> ScopePanel::applySetup(const QJsonObject& object, bool fitsToCurrentDevice) {
    Result<ScopeSetup> setup = scopeSetupFromJson(object["capture"].toObject());
    Result<ViewSetup> look = viewSetupFromJson(object["view"].toObject());
    if (!setup || !look) {
        return fail(setup ? look.error() : setup.error());
    }
    Result<MathDefinitions> math = mathDefinitionsFromJson(object["math"].toArray());
    if (!math) {
        return fail(math.error());
    }
    if (fitsToCurrentDevice) {
        moveToDevice(*setup, session(), choice_->currentSource());
    }
    // On the scale of the positions, which share its unit, it would be a flat line.
    look->scales.try_emplace("position_error", ChannelScale{ChannelScale::Mode::Own});
    problem_.clear();
    return choice_->restore(*setup).map([&] {
        view_->setSetup(std::move(*look));
        math_->setOwnDefinitions(std::move(*math));
        updateChannels();
    });
}

std::string ScopePanel::setupText() const {
    return QJsonDocument(setupAsJson(choice_->ownSetup())).toJson(QJsonDocument::Compact).toStdString();
}

void ScopePanel::restoreSetup(const std::string& text) {
    notedSetup_.reset();
    session().stop();
    const QJsonDocument document = QJsonDocument::fromJson(QByteArray::fromStdString(text));
    const Result<> applied = text.empty() || document.isObject()
                                 ? applySetup(document.object(), false)
                                 : fail(Cause::Invalid, Text::tr("It is damaged."));
    if (!applied) {
        report(fail(
            Cause::Invalid,
            Text::tr("The project's oscilloscope set-up was not loaded. %1").arg(applied.error().message)));
    }
    notedSetup_ = setupText();
}

void ScopePanel::noteSetup() {
    if (const std::string now = setupText(); notedSetup_ && std::exchange(*notedSetup_, now) != now) {
        setupEdited.notify();
    }
}

void ScopePanel::keepChannelSetsIn(const std::string& path) {
    sets_->setPath(path);
}

void ScopePanel::offerChannelSets() {
    const Result<QJsonObject> sets = sets_->all();
    if (!sets) {
        showError(this, tr("The channel sets cannot be read"), reasonOf(sets));
        return;
    }
    QMenu& menu = makePopupMenu(this);
    auto* removals = new QMenu(tr("&Delete"), &menu);
    for (const QString& name : sets->keys()) {
        menu.addAction(literalMenuText(name), this, [this, set = sets->value(name).toObject()] {
            if (const Result<> applied = applySetup(set, true); !applied) {
                report(applied);
            }
        });
        removals->addAction(literalMenuText(name), this, [this, name] {
            askConfirmation(this, tr("Delete the channel set?"), name, tr("Delete"),
                            [this, name] { report(sets_->remove(name)); });
        });
    }
    menu.addSeparator();
    menu.addAction(tr("&Save these as a set…"), this, &ScopePanel::askToKeepChannelSet)
        ->setEnabled(!session().setup().channels.empty());
    menu.addMenu(removals)->setEnabled(!sets->isEmpty());
    popUpBelow(menu, *findChild<QWidget*>("scopeChannelSets"));
}

void ScopePanel::askToKeepChannelSet() {
    const auto keep = [this, set = setupAsJson(session().setup())](const QString& name) -> Result<> {
        if (!sets_->all().value_or(QJsonObject()).contains(name)) {
            return sets_->keep(name, set);
        }
        askConfirmation(this, tr("Replace the channel set?"),
                        tr("There is already one called \"%1\".").arg(name), tr("Replace"),
                        [this, name, set] { report(sets_->keep(name, set)); });
        return {};
    };
    showDialog(new ChannelSetDialog(keep, this));
}

}  // namespace servodesk::ui
