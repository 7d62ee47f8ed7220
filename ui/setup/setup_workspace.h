#pragma once

#include <memory>

#include <QCoreApplication>
#include <QWidget>

#include "app/device/address_map.h"
#include "protocols/base/signal.h"

class QStackedWidget;
class QTabBar;

namespace servodesk {
class Acquisition;
class Device;
}  // namespace servodesk

namespace servodesk::ui {

class PageNote;
struct MotionDraft;

/// The set-up pages of one drive, under a row of tabs. Delete it before the device and the acquisition.
class SetupWorkspace : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(SetupWorkspace)

public:
    /// `acquisition` is null offline.
    SetupWorkspace(Device& device, Acquisition* acquisition, QWidget* parent = nullptr);

    /// The Simulator page comes and goes with the simulator's addresses, so indices may shift.
    int pageCount() const;
    /// "servo-mode", "tasks", "monitor", "regulator", "motor", "reference", "testing", "simulator" or
    /// "address-map". Empty for an index without a page.
    QString pageId(int index) const;
    /// -1 if there is no such page.
    int pageIndex(const QString& id) const;
    void showPage(int index);
    int currentPage() const;

    /// The address map's table, while it has edits that are in no file.
    const std::optional<AddressMap>& mapDraft() const { return *mapDraft_; }
    /// Turns to its page, which must not have been shown yet. Nothing is applied.
    void recoverMapDraft(const AddressMap& draft);

private:
    void updateSimulatorTab();
    void showCurrentTab();

    Device& device_;
    Acquisition* acquisition_;
    std::shared_ptr<MotionDraft> step_;
    std::shared_ptr<std::optional<AddressMap>> mapDraft_;
    QTabBar* tabs_;
    QStackedWidget* pages_;
    PageNote* note_;
    Subscription dictionaryChanged_;
};

}  // namespace servodesk::ui
