#include "ui/bus/esi_card.h"

#include <algorithm>

#include <QFileInfo>
#include <QListWidget>

#include "ui/motion/buttons.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/labels.h"

namespace servodesk::ui {

EsiCard::EsiCard(const MotionContext& context)
    : BusView(context),
      list_(new QListWidget),
      remove_(makePushButton({"esiRemove", tr("Remove"), "delete", tr("The file itself stays.")},
                             [this] { removeSelected(); })) {
    list_->setObjectName("esiFiles");
    list_->setAccessibleName(tr("ESI files"));
    list_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    list_->setMinimumHeight(4 * kGap);
    connect(list_, &QListWidget::currentRowChanged, this, [this] { refresh(); });
    QPushButton* more = makePushButton({"esiAdd", tr("Add…"), "add"}, [this] {
        askOpenFile(this, tr("Add an ESI file"), tr("ESI files (*.xml *.XML);;All files (*)"),
                    [this](const std::string& path) { add(path); });
    });
    auto* card = new Card(tr("ESI files"));
    card->add(rowOf({more, remove_, nullptr}));
    card->add(list_, 1);
    card->add(wrappedLabel(tr("Optional. They give a slave its PDOs and start-up commands, from the next "
                              "time that you become master."),
                           Look::Muted));
    setLayout(rowOf({card}));
}

void EsiCard::refresh() {
    if (std::exchange(listed_, bus().esiPaths()) != listed_) {
        const QSignalBlocker quiet(list_);
        list_->clear();
        for (const std::string& path : listed_) {
            (new QListWidgetItem(QFileInfo(qt(path)).fileName(), list_))->setToolTip(plainToolTip(qt(path)));
        }
        list_->setCurrentRow(list_->count() - 1);
    }
    setObstacle(remove_, list_->currentRow() < 0 ? tr("Select a file.") : QString());
}

void EsiCard::add(const std::string& path) {
    tasks_.run(loadEsiFilesInBackground(service().scheduler(), {path}), [this, path](const auto& devices) {
        if (!devices) {
            showError(this, tr("The ESI file was not added"), reasonOf(devices));
        } else if (std::vector<std::string> paths = bus().esiPaths(); std::ranges::count(paths, path) == 0) {
            paths.push_back(path);
            bus().setEsiPaths(std::move(paths));
        }
    });
}

void EsiCard::removeSelected() {
    std::vector<std::string> paths = listed_;
    paths.erase(paths.begin() + list_->currentRow());
    bus().setEsiPaths(std::move(paths));
}

}  // namespace servodesk::ui
