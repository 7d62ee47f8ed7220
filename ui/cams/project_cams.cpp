#include "ui/cams/project_cams.h"

#include <algorithm>

#include <QScopedValueRollback>

#include "app/project/machine.h"

namespace servodesk::ui {

ProjectCamLink::ProjectCamLink(CamDocument& document, Machine& machine)
    : document_(document),
      machine_(machine),
      subscriptions_{machine.changed.connect([this] { followProject(); }),
                     document.changed.connect([this] { followDocument(); })} {}

void ProjectCamLink::followProject() {
    if (isFollowing_ || machine_.cams() == shared_) {
        return;
    }
    const QScopedValueRollback following(isFollowing_, true);
    shared_ = machine_.cams();
    for (std::size_t index = document_.cams().size(); index-- > 0;) {
        if (document_.cams()[index].isInProject) {
            document_.close(index);
        }
    }
    for (const std::shared_ptr<const cams::CamDesign>& design : shared_) {
        document_.add({.design = *design, .isInProject = true});
    }
}

void ProjectCamLink::followDocument() {
    if (isFollowing_ || document_.isPreviewing()) {
        return;
    }
    cams::ProjectCams kept;
    for (const OpenCam& cam : document_.cams()) {
        if (!cam.isInProject) {
            continue;
        }
        // A project tells its cams apart by name.
        cams::CamDesign design = cam.design;
        const auto isTaken = [&design](const auto& other) { return other->name == design.name; };
        for (int number = 2; std::ranges::any_of(kept, isTaken); ++number) {
            design.name = titleOf(cam.design).toStdString() + " " + std::to_string(number);
        }
        kept.push_back(std::make_shared<const cams::CamDesign>(std::move(design)));
    }
    if (!std::ranges::equal(kept, shared_,
                            [](const auto& one, const auto& other) { return *one == *other; })) {
        shared_ = kept;
        machine_.setCams(std::move(kept));
    }
}

}  // namespace servodesk::ui
