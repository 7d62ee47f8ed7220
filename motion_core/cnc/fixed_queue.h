#pragma once

#include <cstddef>
#include <memory>

namespace servodesk::core {

/// A queue for one thread that allocates only when it is made, and leaves its memory untouched until used.
template <class T, std::size_t Capacity>
class FixedQueue {
public:
    std::size_t size() const { return end_ - begin_; }
    bool empty() const { return begin_ == end_; }
    const T& operator[](std::size_t index) const { return items_[(begin_ + index) % Capacity]; }

    /// Unless it is full.
    void push(const T& item) { items_[end_++ % Capacity] = item; }
    void pop() { ++begin_; }
    void keepFirst(std::size_t count) { end_ = begin_ + count; }

private:
    std::unique_ptr<T[]> items_ = std::make_unique_for_overwrite<T[]>(Capacity);
    std::size_t begin_ = 0;
    std::size_t end_ = 0;
};

}  // namespace servodesk::core
