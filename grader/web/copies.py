"""Routes."""

from fastapi import APIRouter

router = APIRouter()
api = APIRouter()
