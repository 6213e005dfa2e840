"""Train the network of core/trace/network.py, and write its weights beside it.

    python scripts/train_network.py [GROUNDS STEPS]

It needs PyTorch and 5 GB of memory, and takes about 40 minutes on one core that has bfloat16.
Afterwards, run calibrate_traces.py and benchmark_traces.py.
"""

import sys
from multiprocessing import Pool

import numpy as np
import torch
from torch import nn
from torch.nn import functional
from training_ground import SIDE
from training_survey import ANSWERS, examples

# isort: split
from magdike.core.trace import network

GROUNDS, STEPS, BATCH, CROP = 2400, 20_000, 8, 96
WIDTHS, BEFORE, AFTER = (16, 32, 48, 64), (1, 2, 2, 3), (1, 2, 2)
"""At each halving: the channels, and the residual layers on the way down and on the way up."""


def _layer(inputs, outputs, side=3, stride=1):
    convolution = nn.Conv2d(inputs, outputs, side, stride, (side - 1) // 2, bias=False)
    return nn.Sequential(convolution, nn.BatchNorm2d(outputs))


def _stages(counts):
    return nn.ModuleList(
        nn.ModuleList(_layer(width, width) for _ in range(count))
        for width, count in zip(WIDTHS, counts)
    )


class Network(nn.Module):
    """The twin of `network.forward`."""

    def __init__(self):
        super().__init__()
        pairs = list(zip(WIDTHS, WIDTHS[1:]))
        self.first = _layer(network.CHANNELS, WIDTHS[0])
        self.down = nn.ModuleList(_layer(fine, coarse, 2, 2) for fine, coarse in pairs)
        self.before, self.after = _stages(BEFORE), _stages(AFTER)
        self.up = nn.ModuleList(nn.Conv2d(coarse, 4 * fine, 1) for fine, coarse in pairs)
        self.last = nn.Conv2d(WIDTHS[0], ANSWERS, 3, padding=1)
        self.last.bias.data[0] = -3

    def forward(self, image):
        def refined(image, stage):
            for layer in stage:
                image = image + layer(image).relu()
            return image

        image, finer = refined(self.first(image).relu(), self.before[0]), []
        for down, stage in zip(self.down, self.before[1:]):
            finer.append(image)
            image = refined(down(image).relu(), stage)
        for up, stage in zip(self.up[::-1], self.after[::-1]):
            image = refined(finer.pop() + functional.pixel_shuffle(up(image), 2), stage)
        return self.last(image)


def _batch(surveys, generator):
    """Crops, mirrored and reversed in sign at random."""
    crops = []
    for index in generator.integers(len(surveys), size=BATCH):
        top, left = generator.integers(0, SIDE - CROP + 1, 2)
        crop = torch.from_numpy(surveys[index][top : top + CROP, left : left + CROP]).float()
        for axis in (0, 1):
            if generator.random() < 0.5:
                crop = crop.flip(axis)
                crop[..., network.CHANNELS + 2] *= -1
        crop[..., : network.ODD_CHANNELS] *= generator.choice([-1.0, 1.0])
        crops.append(crop)
    shown, answers = torch.stack(crops).permute(0, 3, 1, 2).split([network.CHANNELS, ANSWERS], 1)
    return shown.contiguous(memory_format=torch.channels_last), answers


def _orthogonal(matrix):
    """Nearly, by Newton and Schulz's iteration: the step of Muon (Jordan et al., 2024)."""
    if len(matrix) > matrix.shape[1]:
        return _orthogonal(matrix.T).T * (len(matrix) / matrix.shape[1]) ** 0.5
    matrix = (matrix / (matrix.norm() + 1e-12)).bfloat16()
    for _ in range(5):
        square = matrix @ matrix.T
        matrix = 3.4445 * matrix + (2.0315 * square @ square - 4.775 * square) @ matrix
    return matrix.float()


def train(model, surveys, steps):
    """Muon moves the inner kernels, and Adam the rest."""
    momenta = {p: torch.zeros_like(p) for p in model.parameters() if p.ndim == 4}
    del momenta[model.last.weight]
    adam = torch.optim.Adam([p for p in model.parameters() if p not in momenta])
    generator, losses = np.random.default_rng(0), []
    for step in range(1, steps + 1):
        pace = min(step / 50, 1, (1 - step / steps) / 0.7 + 0.01)
        shown, answers = _batch(surveys, generator)
        with torch.autocast("cpu", torch.bfloat16):
            said = model(shown).float()
        near, known = answers[:, :1], shown[:, -1:]
        loss = functional.binary_cross_entropy_with_logits(said[:, :1], near, known)
        model.zero_grad()
        (loss + 0.15 * (near * (said - answers)[:, 1:] ** 2).mean()).backward()
        adam.param_groups[0]["lr"] = 0.004 * pace
        adam.step()
        for kernel, momentum in momenta.items():
            pull = kernel.grad + 0.95 * momentum.mul_(0.95).add_(kernel.grad)
            move = _orthogonal(pull.reshape(len(pull), -1)).reshape(pull.shape)
            kernel.data -= 0.01 * pace * (move + 0.03 * kernel.data)
        losses.append(loss.item())
        if step % 1000 == 0:
            print(f"step {step}: loss {np.mean(losses[-1000:]):.4f}", flush=True)


def weights_of(model):
    """In the layout of `network.forward`, with each normalisation folded into its kernel."""
    weights = {}
    for name, layer in model.eval().named_modules():
        if isinstance(layer, nn.Sequential):
            layer = nn.utils.fuse_conv_bn_eval(*layer)
        elif not isinstance(layer, nn.Conv2d) or layer.bias is None:
            continue
        kernel, bias = layer.weight.detach().numpy(), layer.bias.detach().numpy()
        if name.startswith("up"):  # by pixel first, and then by channel
            order = np.arange(len(bias)).reshape(-1, 4).T.ravel()
            kernel, bias = kernel[order], bias[order]
        rows = 3 if kernel.shape[-1] == 3 else 1
        weights[name] = kernel.transpose(2, 3, 1, 0).reshape(rows, -1, len(bias))
        weights[f"{name}.bias"] = bias
    return {name: own.astype(np.float16) for name, own in weights.items()}


def main(grounds=GROUNDS, steps=STEPS):
    """The last line printed shows that numpy gives what PyTorch does."""
    with Pool() as pool:
        surveys = [own for pair in pool.imap(examples, range(grounds), 8) for own in pair]
    torch.manual_seed(0)
    model = Network().to(memory_format=torch.channels_last)
    train(model, surveys, steps)
    np.savez(network.WEIGHTS, **weights_of(model))
    shown = surveys[0][..., : network.CHANNELS].astype(np.float32)
    said = model(torch.from_numpy(shown).permute(2, 0, 1)[None])[0].permute(1, 2, 0).detach()
    print(f"largest difference: {np.abs(network.forward(shown) - said.numpy()).max():.3f}")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
